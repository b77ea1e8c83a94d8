import { expectCount, expectDuration, expectFunction, expectStore } from '../values/expect.js'
import { createStore, derive, type Change, type Readable, type Store } from '../core/index.js'
import { deltaOf } from '../values/diff/delta.js'
import { readPatterns } from '../values/path-patterns.js'
import { settled } from './correct-timeline.js'
import { followStore } from './follow-store.js'
import { withIgnoredFields } from './ignored-fields.js'
import {
  addDrift,
  addStep,
  clear,
  close,
  NO_STEPS,
  redo,
  undo,
  type Moments,
  type Timeline,
} from './timeline.js'

/**
 * Undo and redo for one store or lens. Its methods work detached.
 *
 * @example
 * const Undo = ({ history }: { history: UndoHistory }) => <button onClick={history.undo}>Undo</button>
 */
export interface UndoHistory {
  /** Reverts what the last step changed, and nothing else. Without a step it does nothing. */
  undo(): void
  /** Makes the last undone step again. */
  redo(): void
  /** Makes one step of all commits from now until the returned function is called. */
  group(): () => void
  /** Forgets every step. The state stays as it is. */
  clear(): void
  /** Forgets every step and records no more. */
  stop(): void
  readonly status: Readable<{ readonly canUndo: boolean; readonly canRedo: boolean }>
}

interface HistoryOptions {
  /** The most steps to keep. The default is 100. */
  limit?: number | undefined
  /** A commit that follows the last one within this many milliseconds joins its step. */
  groupMs?: number | undefined
  /** Names further commits that are no steps, such as what a server pushed. */
  skip?: ((change: Change) => boolean) | undefined
  /** Fields that are no steps and that undo leaves alone, such as `nodes.*.measured`. */
  ignore?: readonly string[] | undefined
}

const NO_STEP_ORIGINS: readonly unknown[] = [
  'persist',
  'devtools',
  'history',
  'yjs',
  'rebase',
  'zustand',
]

/**
 * Records the commits of a store or lens as steps to undo and redo. Loaded data, another tab's
 * changes and time travel are no steps, and an undo leaves them alone.
 *
 * @example
 * const history = createHistory(store, { limit: 50, groupMs: 500 })
 * store.set((s) => s.title, 'Draft')
 * history.undo()
 */
export function createHistory<T>(store: Store<T>, options?: HistoryOptions): UndoHistory {
  const { limit = 100, groupMs = 0, skip = () => false, ignore = [], ...unknown } = options ?? {}
  expectStore(store, 'createHistory')
  expectCount(limit, 'limit')
  expectDuration(groupMs, 'groupMs')
  expectFunction(skip, 'skip')
  const ignored = readPatterns(ignore, 'ignore')
  if (process.env.NODE_ENV !== 'production') Object.keys(unknown).forEach(warnOfUnknownOption)

  const status = createStore({ canUndo: false, canRedo: false })
  let lastStepAt = -Infinity
  let openGroups = 0

  const isSkipped = (change: Change): boolean =>
    NO_STEP_ORIGINS.includes(change.origin) || skip(change)

  function absorb(timeline: Timeline, state: unknown, moments: Moments): Timeline {
    // A commit that changes both ignored fields and others is taken as two, the ignored ones first.
    const between = withIgnoredFields(timeline.state, state, ignored)
    if (!Object.is(between, timeline.state)) {
      if (!deltaOf(between, state)) return addDrift(timeline, state)
      timeline = addDrift(timeline, between)
    }
    const now = Date.now()
    const isJoined = openGroups > 0 || (groupMs > 0 && Math.abs(now - lastStepAt) <= groupMs)
    lastStepAt = now
    return addStep(
      isJoined && timeline.isOpen ? settled(timeline) : close(timeline),
      state,
      moments,
    )
  }

  function onTimeline({ past, future }: Timeline): void {
    const [canUndo, canRedo] = [past.length > 0, future.length > 0]
    if (canUndo !== status.state.canUndo || canRedo !== status.state.canRedo) {
      status.replace({ canUndo, canRedo })
    }
  }

  const first = { ...NO_STEPS, state: store.getState(), limit, ignored }
  const hooks = { isSkipped, absorb, onTimeline }
  const { perform, stop } = followStore(store as Store<unknown>, first, hooks)

  /** The step is closed at both ends, so that `groupMs` cannot join other commits to the group. */
  function group(): () => void {
    let isEnded = false
    perform((timeline) => (openGroups++ === 0 ? close(timeline) : timeline))
    return () => {
      if (isEnded) return
      isEnded = true
      perform((timeline) => (--openGroups === 0 ? close(timeline) : timeline))
    }
  }

  return {
    undo: () => perform((timeline) => undo(settled(timeline)), 'undo'),
    redo: () => perform((timeline) => redo(settled(timeline)), 'redo'),
    group,
    clear: () => perform(clear),
    stop,
    status: derive(status, (flags) => flags),
  }
}

function warnOfUnknownOption(name: string): void {
  console.warn(
    `truth-store: createHistory has no option ${name}, only limit, groupMs, skip and ignore.`,
  )
}
