import { formatPath, type Path } from '../path.js'
import { TruthError } from '../truth-error.js'

/** Deeper nesting could overflow the stack of whatever walks the value next. */
export const MOST_LEVELS = 1000

/** A few characters can claim any length, so a text's sparse arrays share this much. */
export const MOST_SPARSE_LENGTH = 30_000_000

export function tooDeep(path: Path): TruthError {
  return new TruthError(
    'DATA_TOO_DEEP',
    `${formatPath(path.slice(0, 5))} is nested over 1,000 levels deep. Flatten it, for example into a list with parent ids.`,
  )
}
