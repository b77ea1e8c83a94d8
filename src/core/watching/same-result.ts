import { kindOf } from '../../values/containers.js'
import { sameChildren } from '../../values/shallow-equal.js'

/** What a selector built is compared by content, and what it took from the state by identity. */
function isBuiltAlike(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (!(kindOf(b) && Object.isFrozen(b)) && sameChildren(a, b, isBuiltAlike))
}

/** Whether a selector's new result says nothing that its last did not. A cycle counts as news. */
export function isSameResult(last: unknown, result: unknown): boolean {
  try {
    return isBuiltAlike(last, result)
  } catch {
    return false
  }
}
