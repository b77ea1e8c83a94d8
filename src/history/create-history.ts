import { expectCount, expectDuration, expectFunction, expectStore } from '../values/expect.js'
import { createStore, derive, type Change, type Readable, type Store } from '../core/index.js'
import { followStore } from './follow-store.js'
import { addDrift, addStep, growStep, redo, startAt, undo } from './timeline.js'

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
}

const NO_STEP_ORIGINS: readonly unknown[] = ['persist', 'devtools', 'history', 'yjs']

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
  const { limit = 100, groupMs = 0, skip = () => false } = options ?? {}
  expectStore(store, 'createHistory')
  expectCount(limit, 'limit')
  expectDuration(groupMs, 'groupMs')
  expectFunction(skip, 'skip')

  const status = createStore({ canUndo: false, canRedo: false })
  let lastStepAt = -Infinity

  const follower = followStore(store as Store<unknown>, {
    absorb(timeline, state, change) {
      if (NO_STEP_ORIGINS.includes(change.origin) || skip(change)) return addDrift(timeline, state)
      const now = Date.now()
      const isBurst = groupMs > 0 && Math.abs(now - lastStepAt) <= groupMs
      lastStepAt = now
      return isBurst
        ? growStep(timeline, state, limit)
        : addStep({ ...timeline, isOpen: false }, state, limit)
    },
    onTimeline({ past, future }) {
      const [canUndo, canRedo] = [past.length > 0, future.length > 0]
      if (canUndo !== status.state.canUndo || canRedo !== status.state.canRedo) {
        status.replace({ canUndo, canRedo })
      }
    },
  })

  return {
    undo: () => follower.perform(undo, 'undo'),
    redo: () => follower.perform(redo, 'redo'),
    clear: () => follower.perform(({ state }) => startAt(state), 'clear'),
    stop: follower.stop,
    status: derive(status, (flags) => flags),
  }
}
