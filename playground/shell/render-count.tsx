import { useLayoutEffect, useRef, type ReactElement } from 'react'

/** Shows how often the component that contains it has rendered. */
export function RenderCount(props: { of: string }): ReactElement {
  const badge = useRef<HTMLSpanElement>(null)
  const tally = useRef({ count: 0, props: {} })
  useLayoutEffect(() => {
    // StrictMode repeats an effect with the same props; a real render brings new ones.
    if (tally.current.props !== props) tally.current = { count: tally.current.count + 1, props }
    const { count } = tally.current
    if (badge.current) badge.current.textContent = `${count} ${count === 1 ? 'render' : 'renders'}`
  })
  return <span ref={badge} className="badge" data-renders={props.of} />
}
