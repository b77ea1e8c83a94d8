import { memo, useLayoutEffect, type ReactElement } from 'react'
import { useStore } from 'truth-store/react'
import { ROWS, store, tally } from './store'

const GROUP = 100
const SHADES = 5
const range = (length: number): number[] => Array.from({ length }, (_, index) => index)

const Cell = memo(function Cell({ index }: { index: number }): ReactElement {
  const edits = useStore(store, (s) => {
    tally.selectorRuns++
    return s.rows[index]?.edits ?? 0
  })
  useLayoutEffect(() => void tally.renders++)
  return <i data-shade={edits && ((edits - 1) % SHADES) + 1} />
})

const Group = memo(function Group({ start }: { start: number }): ReactElement {
  return (
    <div>
      {range(GROUP).map((offset) => (
        <Cell key={offset} index={start + offset} />
      ))}
    </div>
  )
})

export function Cells(): ReactElement {
  return (
    <div className="cells" role="img" aria-label="One square per row, changing shade when edited">
      {range(ROWS / GROUP).map((group) => (
        <Group key={group} start={group * GROUP} />
      ))}
    </div>
  )
}
