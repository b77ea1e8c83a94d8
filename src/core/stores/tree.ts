import { formatPath, type Path } from '../../values/path.js'
import { fault } from '../../values/truth-error.js'
import { expectSync } from '../writing/edit-draft.js'
import { freezeTree } from '../writing/freeze-tree.js'
import type { Touched } from '../writing/touched.js'
import { UNCHANGED, writePath, type Edit } from '../writing/write-path.js'
import type { Feed, Publish } from './base-readable.js'
import { enqueue, holdListeners, refuseLoop } from './commit-queue.js'
import type { Change } from './types.js'

/** The one frozen state that a store and all its lenses share. */
export interface Tree<T> extends Feed<T> {
  /** Swaps the value at `path` for what `edit` makes of it. */
  write(path: Path, edit: Edit): void
  /** The only way to a commit: the outermost call commits whatever its task wrote. */
  commit<R>(task: () => R, change?: Change): R
}

export function createTree<T>(initial: T): Tree<T> {
  let state = freezeTree(initial)
  let publish: Publish<T> | undefined
  /** What the open commit has touched. */
  let open: Touched | undefined
  let isEditing = false

  function commit<R>(task: () => R, change?: Change): R {
    return holdListeners(() => {
      const previous = state
      const outer = open
      const touched = (open ??= new Map())
      try {
        return expectSync(task())
      } catch (error) {
        state = previous
        throw error
      } finally {
        const next = state
        open = outer
        if (!outer && !Object.is(next, previous)) {
          enqueue(() => publish?.(next, previous), { change, touched })
        }
      }
    })
  }

  function write(path: Path, edit: Edit): void {
    if (isEditing) {
      throw fault(
        'NESTED_UPDATE',
        `${formatPath(path)} was updated from inside a recipe`,
        process.env.NODE_ENV !== 'production' &&
          'cannot update a store from inside its own recipe. Edit the draft, or put both updates in a batch.',
      )
    }
    refuseLoop()
    commit(() => {
      isEditing = true
      try {
        const next = writePath(state, path, edit, open as Touched)
        if (next !== UNCHANGED) state = freezeTree(next as T, state, open)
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
