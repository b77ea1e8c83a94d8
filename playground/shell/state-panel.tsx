import type { ReactElement } from 'react'
import type { Readable } from 'truth-store'
import { useStore } from 'truth-store/react'
import { RenderCount } from './render-count'

export function StatePanel({ source }: { source: Readable<unknown> }): ReactElement {
  const state = useStore(source)
  return (
    <section className="card stack state-panel" aria-label="Live state">
      <div className="cluster spread">
        <h2>Live state</h2>
        <RenderCount of="state" />
      </div>
      <pre tabIndex={0}>{JSON.stringify(state, null, 2)}</pre>
    </section>
  )
}
