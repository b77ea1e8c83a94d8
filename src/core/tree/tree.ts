import { TruthError } from '../../values/truth-error.js'
import type { Change } from '../types.js'
import { enqueue, holdListeners, refuseLoop, tick } from '../watching/commit-queue.js'
import type { Feed, Publish } from '../readables/base-readable.js'
import { expectSync } from './edit-draft.js'
import { freezeTree } from './freeze-tree.js'
import { forgetTouched } from './touched-keys.js'

/** The one frozen state that a store and all its lenses share. */
export interface Tree<T> extends Feed<T> {
  /** Swaps the state for what `edit` makes of it. */
  write(edit: (state: T) => T): void
  /** The only way to a commit: the outermost call commits whatever its task wrote. */
  commit<R>(task: () => R, change?: Change): R
}

export function createTree<T>(initial: T): Tree<T> {
  let state = freezeTree(initial)
  let publish: Publish<T> | undefined
  let depth = 0
  let isEditing = false

  function commit<R>(task: () => R, change?: Change): R {
    return holdListeners(() => {
      const previous = state
      const startedAt = tick()
      depth++
      try {
        return expectSync(task())
      } catch (error) {
        state = previous
        throw error
      } finally {
        const next = state
        if (--depth === 0 && !Object.is(next, previous)) {
          enqueue(() => publish?.(next, previous), change, startedAt)
        }
      }
    })
  }

  function write(edit: (state: T) => T): void {
    if (isEditing) {
      throw new TruthError(
        'NESTED_UPDATE',
        'cannot update a store from inside its own recipe. Edit the draft, or put both updates in a batch.',
      )
    }
    refuseLoop()
    commit(() => {
      forgetTouched()
      isEditing = true
      try {
        state = freezeTree(edit(state), state)
      } finally {
        isEditing = false
      }
    })
  }

  return {
    read: () => state,
    readInitial: () => initial,
    connect(listener) {
      publish = listener
      return () => (publish = undefined)
    },
    write,
    commit,
  }
}
