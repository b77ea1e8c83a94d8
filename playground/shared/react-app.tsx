import type { ReactElement } from 'react'
import { toReact } from 'truth-store/component/react'
import { useStore } from 'truth-store/react'
import { addCup, LENGTHS, store, summary } from './store'
import { timer } from './timer'

const Timer = toReact(timer)

export function ReactApp(): ReactElement {
  const tea = useStore(store, (s) => s.tea)
  const seconds = useStore(store, (s) => s.seconds)
  const cups = useStore(summary)
  return (
    <section className="card stack" aria-label="React app">
      <h2>React</h2>
      <label className="field">
        <span>Tea</span>
        <input value={tea} onChange={(event) => store.update({ tea: event.target.value })} />
      </label>
      <div className="cluster" role="group" aria-label="Steeping time">
        {LENGTHS.map((length) => (
          <button
            key={length}
            aria-pressed={length === seconds}
            onClick={() => store.update({ seconds: length })}
          >
            {`${length} s`}
          </button>
        ))}
      </div>
      <Timer seconds={seconds} onDone={() => addCup('React')}>
        <strong>{tea}</strong>
      </Timer>
      <p className="notice" role="status">
        {cups}
      </p>
    </section>
  )
}
