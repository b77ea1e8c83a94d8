import { deltaOf } from '../values/diff/delta.js'
import { revert } from '../values/diff/revert.js'
import { mergeUnder } from './merge-under.js'
import { drifted, type Step, type Timeline } from './timeline.js'

/** A state of the past as it was, and as it would have been without a refused edit. */
export interface Correction {
  readonly was: unknown
  readonly is: unknown
  /** The number of the commit that led to it. 3.5 means between the third and the fourth. */
  readonly moment: number
}

/** A step with the states on its two sides: the one nearer to the present, and the other. */
interface Span {
  readonly step: Step
  near: unknown
  far: unknown
}

/**
 * Rewrites the steps as if a refused edit had never been made, so that no undo or redo brings it
 * back. `corrections` are oldest first. A step that no longer changes anything is dropped, and the
 * present state stays as it is.
 */
export function correctTimeline(timeline: Timeline, corrections: Correction[]): Timeline {
  const { state, past, future } = timeline
  const older = past.filter(({ last }) => last < corrections[0]!.moment)
  const done = spansOf(past.slice(older.length), state)
  const undone = spansOf(future, state)
  const start = done.length > 0 ? done[0]!.far : state

  const correct = createCorrector(corrections)
  for (const span of done) {
    span.far = correct(span.far, span.step.first - 0.5)
    span.near = correct(span.near, span.step.last)
  }
  for (const span of [...undone].reverse()) {
    span.near = correct(span.near, span.step.first - 0.5)
    span.far = correct(span.far, span.step.last)
  }

  const steps = stepsOf(done, older, start, state)
  const isOpen = timeline.isOpen && steps.at(-1)?.last === past.at(-1)?.last
  return { ...timeline, past: steps, future: stepsOf(undone, [], state, state), isOpen }
}

/**
 * Takes the refused edit out of states, which must be given oldest first. Each is compared with the
 * one before it. So if the refused edit set `a`, and the user then set `b` and `a` again, that
 * second `a` is the user's and stays.
 */
function createCorrector(corrections: Correction[]): (state: unknown, moment: number) => unknown {
  const ahead = [...corrections]
  let latest: Correction | undefined
  return (state, moment) => {
    while (ahead[0] && ahead[0].moment <= moment) latest = ahead.shift()
    if (!latest) return state
    latest = { was: state, is: mergeUnder(latest.was, latest.is, state), moment }
    return latest.is
  }
}

function spansOf(steps: readonly Step[], present: unknown): Span[] {
  const spans: Span[] = []
  let far = present
  for (const step of [...steps].reverse()) {
    const near = revert(far, step.drift)
    far = revert(near, step.delta)
    spans.push({ step, near, far })
  }
  return spans.reverse()
}

/** Adds the spans to the `older` steps, which lead up to the state `start`. */
function stepsOf(
  spans: Span[],
  older: readonly Step[],
  start: unknown,
  present: unknown,
): readonly Step[] {
  let [steps, reached] = [older, start]
  for (const { step, near, far } of spans) {
    const delta = deltaOf(far, near)
    if (!delta) continue
    steps = [...drifted(steps, reached, far), { ...step, delta, drift: undefined }]
    reached = near
  }
  return drifted(steps, reached, present)
}
