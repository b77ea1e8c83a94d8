import type { Store } from '../core/index.js'
import { merge } from '../values/merge/merge.js'
import { REPEAT } from './merge-rules.js'

/** Runs users' callbacks. One that throws has no caller to tell, and must not stop the saving. */
export function shield(task: () => void): void {
  try {
    task()
  } catch (error) {
    console.error(error)
  }
}

/**
 * Makes the changes from `before` to `after` in the store, or throws if it refuses. `onWritten`
 * runs ahead of the listeners, which may edit the new state.
 */
export function showChanges(
  store: Store<unknown>,
  before: unknown,
  after: unknown,
  onWritten: () => void,
): void {
  let isWritten = false
  const write = (): void => {
    const next = merge({ base: before, mine: after, theirs: store.state }, REPEAT)
    if (!Object.is(next, store.state)) store.replace(next)
    isWritten = true
    onWritten()
  }
  try {
    store.batch(write, { label: 'load', origin: 'persist' })
  } catch (error) {
    if (!isWritten) throw error
    console.error(error)
  }
}

/** Whether `state` is that of a lens that has lost its place, rather than a value to save. */
export function isGone(store: Store<unknown>, state: unknown): boolean {
  if (state !== undefined) return false
  try {
    // It changes nothing, and only a lens without a place refuses it.
    store.update((value) => value)
    return false
  } catch {
    return true
  }
}
