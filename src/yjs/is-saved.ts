import { deepEqual, type Store } from '../core/index.js'
import type { SavedPart } from '../values/saved-parts.js'

/** Whether `part` holds any of the state of `shared`, so that it would differ without it. */
export function isSaved(shared: Store<unknown>, part: SavedPart): boolean {
  let isAffected = false
  try {
    const saved = part()
    shared.batch(() => {
      shared.replace(undefined)
      // Also if reading the part throws.
      isAffected = true
      isAffected = !deepEqual(saved, part())
      throw new Error('taken back')
    })
  } catch {
    // A batch that throws changes nothing and tells nobody.
  }
  return isAffected
}
