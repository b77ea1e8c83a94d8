import { forgetTouched } from '../tree/touched-keys.js'
import { TruthError } from '../../values/truth-error.js'
import type { Change } from '../types.js'

// One queue serves all stores, so that a value derived from two of them never sees one in the
// middle of a batch, and a loop that runs through several is caught like any other.

interface Commit {
  readonly deliver: () => void
  readonly change: Change
  readonly startedAt: number
  readonly madeAt: number
}

const MOST_ROUNDS = 100
/** A loop that doubles with each round would fill the memory long before its last one. */
const MOST_QUEUED = 50_000
const NO_CHANGE: Change = /* @__PURE__ */ Object.freeze({})

const queue: Commit[] = []
/** Holds the first error, if any: `undefined` too can be thrown. */
const errors: unknown[] = []
let delivering: Commit | undefined
let isHeld = false
let round = 0
let clock = 0

/** Orders commits and subscriptions: a watcher hears only of commits made after it was added. */
export function tick(): number {
  return ++clock
}

/** The commit whose listeners are running, if any. */
export function currentCommit(): Commit | undefined {
  return delivering
}

/** Whether every listener has heard of every write. */
export function isSettled(): boolean {
  return !isHeld
}

export function enqueue(
  deliver: () => void,
  change: Change = NO_CHANGE,
  startedAt: number = delivering?.startedAt ?? 0,
): void {
  holdListeners(() => queue.push({ deliver, change, startedAt, madeAt: tick() }))
}

/** Keeps a listener's error until the other listeners have run. */
export function deferError(error: unknown): void {
  if (errors.length === 0) errors.push(error)
}

/** The write is refused, not its notification, so that listeners still know the final state. */
export function refuseLoop(): void {
  if (round > 2 && queue.length > MOST_QUEUED) round = Infinity
  if (round > MOST_ROUNDS) {
    throw new TruthError(
      'LISTENER_LOOP',
      'listeners keep updating in a loop. Make each one update only when something needs to change.',
    )
  }
}

/** Runs `task`. The outermost call then delivers the queue, and rethrows the first error. */
export function holdListeners<R>(task: () => R): R {
  if (isHeld) return task()
  isHeld = true
  let result: R | undefined
  attempt(() => (result = task()))
  while (queue.length > 0) {
    round++
    for (delivering of queue.splice(0)) attempt(delivering.deliver)
  }
  isHeld = false
  delivering = undefined
  round = 0
  forgetTouched()
  if (errors.length > 0) throw errors.pop()
  return result as R
}

function attempt(task: () => void): void {
  try {
    task()
  } catch (error) {
    deferError(error)
  }
}
