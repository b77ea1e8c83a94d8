import { useState, type ReactElement } from 'react'
import { replay, type LogEntry } from 'truth-store/history'
import { useStore } from 'truth-store/react'
import { log } from './store'

export function LogSlider(): ReactElement {
  const { initial, entries } = useStore(log)
  // Left at its end, the slider follows new entries.
  const [chosen, setChosen] = useState(Infinity)
  const count = Math.min(chosen, entries.length)
  const entry = entries[count - 1]
  const { todos } = replay(initial, entries, count)

  function choose(next: number): void {
    setChosen(next === entries.length ? Infinity : next)
  }

  return (
    <section className="card stack" aria-label="Replay">
      <div className="cluster spread">
        <h2>Replay</h2>
        <span className="badge">
          {count} of {entries.length}
        </span>
      </div>
      <label className="field">
        <span className="entry-name">{describe(entry)}</span>
        <input
          type="range"
          aria-label="Position in the log"
          aria-valuetext={describe(entry)}
          max={entries.length}
          value={count}
          disabled={entries.length === 0}
          onChange={(event) => choose(event.target.valueAsNumber)}
        />
      </label>
      <ul className="plain-list replayed">
        {todos.map(({ id, title, done }) => (
          <li key={id} className={done ? 'finished' : undefined}>
            {title}
            {done && <span className="visually-hidden"> (finished)</span>}
          </li>
        ))}
        {todos.length === 0 && <li className="muted">An empty list</li>}
      </ul>
      {entry ? (
        <pre className="patches">
          {entry.patches.map((patch) => JSON.stringify(patch)).join('\n')}
        </pre>
      ) : (
        <p className="muted">Each change to the list is logged here, with its patches.</p>
      )}
    </section>
  )
}

function describe(entry: LogEntry | undefined): string {
  if (!entry) return 'At the start'
  if (entry.origin === 'persist') return 'From another tab'
  return [entry.label, ...(entry.args ?? [])].join(': ')
}
