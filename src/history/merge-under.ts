import { deltaOf } from '../values/diff/delta.js'
import { mergeWithMoves } from '../values/merge/moves.js'
import type { Rule } from '../values/merge/rule.js'

const LEAVE_THEIRS: Rule = {
  isSame: (a, b) => !deltaOf(a, b),
  settle: ({ theirs }) => theirs,
  isUndo: true,
}

/**
 * `theirs`, with the changes that lead from `base` to `mine`. Where both changed the same thing,
 * or one removed what the other edited, theirs stays.
 */
export function mergeUnder(base: unknown, mine: unknown, theirs: unknown): unknown {
  return mergeWithMoves({ base, mine, theirs }, LEAVE_THEIRS)
}
