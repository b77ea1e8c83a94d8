import { deepEqual, type Lens, type Store } from '../core/index.js'
import type { SavedPart } from '../values/saved-parts.js'

// A lens does not say where its place is. These find out by what changes when its value is taken away.

/** Whether `part` holds any of the state of `shared`, so that it would differ without it. */
export function isSaved(shared: Store<unknown>, part: SavedPart): boolean {
  let isAffected = false
  tryOut(shared, () => {
    const saved = part()
    shared.replace(undefined)
    // Also if reading the part throws.
    isAffected = true
    isAffected = !deepEqual(saved, part())
  })
  return isAffected
}

/** The root state as it would be with `undefined` in the place of `lens`, if that can be written. */
export function rootWithout(lens: Lens<unknown>): unknown {
  let state: unknown
  tryOut(lens, () => {
    lens.replace(undefined)
    state = lens.root.state
  })
  return state
}

function tryOut(store: Store<unknown>, task: () => void): void {
  try {
    store.batch(() => {
      task()
      throw new Error('taken back')
    })
  } catch {
    // A batch that throws changes nothing and tells nobody.
  }
}
