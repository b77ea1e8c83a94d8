import { Truth, type Lens, type Store } from '../core/index.js'
import type { Move } from './follow-store.js'

/** What `optimistic` needs of a history, to take a refused edit out of its steps. */
export interface RunningHistory {
  readonly store: Store<unknown>
  /** How many commits it has heard of, besides its own. */
  countCommits(): number
  adjust(move: Move): void
}

const byRoot = /* @__PURE__ */ new WeakMap<object, Set<RunningHistory>>()

export function rootOf(store: Store<unknown>): Store<unknown> {
  // A subclass of Truth may mean something else by `root`.
  if (store instanceof Truth) return store
  return (store as Lens<unknown, Store<unknown>>).root ?? store
}

/** The histories of the store's tree and of all its lenses. */
export function historiesOf(store: Store<unknown>): Set<RunningHistory> {
  const root = rootOf(store)
  if (!byRoot.has(root)) byRoot.set(root, new Set())
  return byRoot.get(root)!
}
