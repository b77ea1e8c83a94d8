import { useEffect, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { Column, Row } from '../grid/grid'
import { editRandomRow, store, tally } from './store'
import { warmUp } from './warm-up'

const WORK_PER_FRAME_MS = 8
const SAMPLE_MS = 500

interface Sample {
  updates?: number
  selectorRuns: number
  renders: number
}

function averageSince(from: typeof tally): Sample {
  const updates = tally.updates - from.updates
  return {
    selectorRuns: (tally.selectorRuns - from.selectorRuns) / updates,
    renders: (tally.renders - from.renders) / updates,
  }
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
      const updates = ((tally.updates - from.updates) * 1000) / (time - from.time)
      report({ ...averageSince(from), updates })
      from = { ...tally, time }
    }
    frame = requestAnimationFrame(step)
  })
  return () => cancelAnimationFrame(frame)
}

/** Reports what each edit made by hand ran, once it has rendered. Returns the stop function. */
function followEdits(report: (sample: Sample) => void): () => void {
  let from = { ...tally }
  let timer: ReturnType<typeof setTimeout>
  const stop = store.subscribe(() => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      report(averageSince(from))
      from = { ...tally }
    })
  })
  return () => {
    clearTimeout(timer)
    stop()
  }
}

const METERS: [key: keyof Sample, label: string, digits: number][] = [
  ['selectorRuns', 'Selector runs per edit', 1],
  ['renders', 'Renders per edit', 1],
  ['updates', 'Edits per second', 0],
]

export function Meters(): ReactElement {
  const [isRunning, setRunning] = useState(false)
  const [sample, setSample] = useState<Sample>()
  const [isWarm, setWarm] = useState(false)
  useEffect(() => {
    if (!isWarm) return warmUp(() => setWarm(true))
    return isRunning ? run(setSample) : followEdits(setSample)
  }, [isWarm, isRunning])
  return (
    <div className="card">
      <Row xs={{ align: 'bottom' }} md={{ align: 'middle' }}>
        {METERS.map(([key, label, digits]) => (
          <Column key={key} xs={4} md="auto">
            <p className="muted">{label}</p>
            <p className="meter" data-meter={key}>
              {sample?.[key]?.toLocaleString('en', { maximumFractionDigits: digits }) ?? '–'}
            </p>
          </Column>
        ))}
        <Column md="content">
          <button className="primary" disabled={!isWarm} onClick={() => setRunning(!isRunning)}>
            {!isWarm ? 'Warming up…' : isRunning ? 'Pause' : 'Start editing'}
          </button>
        </Column>
      </Row>
    </div>
  )
}
