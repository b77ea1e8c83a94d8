import { stored } from '../../values/frozen.js'
import { sameChildren } from '../../values/shallow-equal.js'

/** What a selector built is compared by content, and what it took from the state by identity. */
function isBuiltAlike(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (!stored.has(b as object) && sameChildren(a, b, isBuiltAlike))
}

/**
 * The default equality: `shallowEqual`, which also goes on into whatever the selector built. So to run a
 * selector once more on the same data is never news. Cycles differ.
 */
export function isSameResult(last: unknown, result: unknown): boolean {
  try {
    return sameChildren(last, result, isBuiltAlike)
  } catch {
    return false
  }
}
