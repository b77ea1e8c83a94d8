import { useEffect, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { Column, Row } from '../grid/grid'
import { editRandomRow, tally } from './store'

const WORK_PER_FRAME_MS = 8
const SAMPLE_MS = 500

interface Sample {
  updates: number
  selectorRuns: number
  renders: number
}

/** Edits rows for part of each frame, rendering after every edit. Returns the stop function. */
function run(report: (sample: Sample) => void): () => void {
  let from = { ...tally, time: performance.now() }
  let frame = requestAnimationFrame(function step() {
    const end = performance.now() + WORK_PER_FRAME_MS
    do flushSync(editRandomRow)
    while (performance.now() < end)

    const time = performance.now()
    if (time - from.time >= SAMPLE_MS) {
      const updates = tally.updates - from.updates
      report({
        updates: (updates * 1000) / (time - from.time),
        selectorRuns: (tally.selectorRuns - from.selectorRuns) / updates,
        renders: (tally.renders - from.renders) / updates,
      })
      from = { ...tally, time }
    }
    frame = requestAnimationFrame(step)
  })
  return () => cancelAnimationFrame(frame)
}

const METERS: [key: keyof Sample, label: string, digits: number][] = [
  ['updates', 'Updates per second', 0],
  ['selectorRuns', 'Selector runs per update', 1],
  ['renders', 'Renders per update', 1],
]

export function Meters(): ReactElement {
  const [isRunning, setRunning] = useState(false)
  const [sample, setSample] = useState<Sample>()
  useEffect(() => (isRunning ? run(setSample) : undefined), [isRunning])
  return (
    <div className="card">
      <Row xs={{ align: 'bottom' }} md={{ align: 'middle' }}>
        {METERS.map(([key, label, digits]) => (
          <Column key={key} xs={4} md="auto">
            <p className="muted">{label}</p>
            <p className="meter" data-meter={key}>
              {sample?.[key].toLocaleString('en', { maximumFractionDigits: digits }) ?? '–'}
            </p>
          </Column>
        ))}
        <Column md="content">
          <button className="primary" onClick={() => setRunning(!isRunning)}>
            {isRunning ? 'Pause' : 'Start editing'}
          </button>
        </Column>
      </Row>
    </div>
  )
}
