import equal from 'fast-deep-equal/es6/index.js'
import { sameChildren } from './shallow-equal.js'

/**
 * Equality at any depth, for selectors that build nested results. Dates, regular expressions and
 * typed arrays compare by content; Files and other class instances by identity. It never throws:
 * separate objects that hold a cycle count as different.
 *
 * @example
 * store.watch((s) => ({ names: s.users.map((user) => user.name) }), render, deepEqual)
 */
export function deepEqual(a: unknown, b: unknown): boolean {
  try {
    return equal(a, b) && hidesNothing(a, b)
  } catch {
    return false
  }
}

/** fast-deep-equal sees only public keys, and so calls any two Files or promises equal. */
function hidesNothing(a: unknown, b: unknown): boolean {
  const isComparedByContent = a instanceof RegExp || (ArrayBuffer.isView(a) && 'length' in a)
  return a === b || isComparedByContent || sameChildren(a, b, hidesNothing)
}
