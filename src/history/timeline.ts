import { deltaOf, type Delta } from '../values/diff/delta.js'
import { revert } from '../values/diff/revert.js'
import { mergeUnder } from './merge-under.js'

interface Step {
  readonly delta: Delta
  /** What commits that are no steps have changed since, up to the next step or the present. */
  readonly drift?: Delta | undefined
}

/** A state with the steps that lead away from it, the nearest last. It is never edited. */
export interface Timeline {
  readonly state: unknown
  readonly past: readonly Step[]
  readonly future: readonly Step[]
  /** Whether the last step may still grow by the rest of a burst. */
  readonly isOpen: boolean
}

export function startAt(state: unknown): Timeline {
  return { state, past: [], future: [], isOpen: false }
}

export function addStep(timeline: Timeline, state: unknown, limit: number): Timeline {
  const delta = deltaOf(timeline.state, state)
  if (!delta) return { ...timeline, state }
  const past = [...timeline.past, { delta }]
  return { state, past: past.slice(Math.max(past.length - limit, 0)), future: [], isOpen: true }
}

/** Makes one step of the last one and the change to `state`. */
export function growStep(timeline: Timeline, state: unknown, limit: number): Timeline {
  if (!timeline.isOpen || timeline.past.length === 0) return addStep(timeline, state, limit)
  const [before, past] = revertLast(timeline.state, timeline.past)
  return addStep({ ...startAt(before), past }, state, limit)
}

/** Follows a change that is no step. */
export function addDrift(timeline: Timeline, state: unknown): Timeline {
  return {
    ...timeline,
    state,
    past: drifted(timeline.past, timeline.state, state),
    future: drifted(timeline.future, timeline.state, state),
  }
}

export function undo(timeline: Timeline): Timeline {
  let past = timeline.past
  // A step of which others have left nothing is passed over.
  while (past.length > 0) {
    const [state, rest] = revertLast(timeline.state, past)
    const delta = deltaOf(timeline.state, state)
    past = rest
    if (delta) return { state, past, future: [...timeline.future, { delta }], isOpen: false }
  }
  return { ...timeline, past, isOpen: false }
}

export function redo(timeline: Timeline): Timeline {
  return mirror(undo(mirror(timeline)))
}

function mirror(timeline: Timeline): Timeline {
  return { ...timeline, past: timeline.future, future: timeline.past }
}

/** Rebuilds the states on both sides of the last step, and takes what it changed out of `state`. */
function revertLast(state: unknown, steps: readonly Step[]): [unknown, readonly Step[]] {
  const { delta, drift } = steps.at(-1)!
  const after = revert(state, drift)
  const before = revert(after, delta)
  const merged = mergeUnder(after, before, state)
  return [merged, drifted(steps.slice(0, -1), before, merged)]
}

/** One delta stands for all drift since a step, however many commits made it. */
function drifted(steps: readonly Step[], from: unknown, to: unknown): readonly Step[] {
  const last = steps.at(-1)
  if (!last || Object.is(from, to)) return steps
  const drift = deltaOf(revert(from, last.drift), to)
  return [...steps.slice(0, -1), { delta: last.delta, drift }]
}
