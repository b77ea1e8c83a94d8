import { useState, type ReactElement } from 'react'
import { RenderCount } from '../shell/render-count'
import { useTruthSelector, useTruthUpdate, type Day } from './store'

export function Weather(): ReactElement {
  const [day, setDay] = useState<Day>('today')
  const { sky, degrees } = useTruthSelector((s) => s.weather[day], [day])
  const update = useTruthUpdate()
  return (
    <section className="card stack widget" aria-label="Weather">
      <div className="cluster spread">
        <h2>Weather</h2>
        <RenderCount of="weather" />
      </div>
      <p>
        <strong className="degrees">{degrees}°</strong> <span className="muted">{sky}</span>
      </p>
      <div className="cluster">
        <button aria-pressed={day === 'today'} onClick={() => setDay('today')}>
          Today
        </button>
        <button aria-pressed={day === 'tomorrow'} onClick={() => setDay('tomorrow')}>
          Tomorrow
        </button>
        <button onClick={() => update((s) => s.weather[day].degrees++)}>Warmer</button>
      </div>
    </section>
  )
}
