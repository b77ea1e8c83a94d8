import { deltaOf } from '../values/diff/delta.js'
import { mergeWithMoves } from '../values/merge/moves.js'
import type { Sides } from '../values/merge/rule.js'
import { patternsAt, type Patterns } from '../values/path-patterns.js'
import type { Path } from '../values/path.js'
import { withIgnoredFields } from './ignored-fields.js'

const isSame = (a: unknown, b: unknown): boolean => !deltaOf(a, b)

/**
 * `theirs`, with the changes that lead from `base` to `mine`. Where both changed the same thing,
 * or one removed what the other edited, theirs stays. A change of `ignored` fields alone is no
 * such edit: a row that was added and then measured can still be removed.
 */
export function mergeUnder(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  ignored: Patterns = [],
): unknown {
  function settle(conflict: Sides, path: Path): unknown {
    const unedited = withIgnoredFields(conflict.base, conflict.theirs, patternsAt(ignored, path))
    return isSame(unedited, conflict.theirs) ? conflict.mine : conflict.theirs
  }
  return mergeWithMoves({ base, mine, theirs }, { isSame, settle, isUndo: true })
}
