import { freeze } from 'immer'
import { INSERTERS } from '../../../values/collection-methods.js'

/** What Immer puts in place of a frozen Map's or Set's methods. It throws. */
const refuse = freeze(new Map()).set
const BLOCKED = { set: refuse, add: refuse, delete: refuse, clear: refuse }

/**
 * Freezes a Map or Set as Immer does, but for `getOrInsert`. Some versions of Immer let the built-in one
 * through, and others refuse it even for a key that is there.
 */
export function freezeCollection(collection: object): void {
  const methods = 'getOrInsert' in collection ? { ...BLOCKED, ...INSERTERS } : BLOCKED
  for (const [name, value] of Object.entries(methods)) {
    Reflect.defineProperty(collection, name, { value })
  }
  Object.freeze(collection)
}
