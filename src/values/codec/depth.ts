import { formatPath, type Path } from '../path.js'
import { childOf, isObject, keysOf, kindOf } from '../containers.js'
import { TruthError } from '../truth-error.js'

export const MOST_LEVELS = 1000

const BEING_MEASURED = -1

export function tooDeep(path: Path): TruthError {
  return new TruthError(
    'DATA_TOO_DEEP',
    `${formatPath(path.slice(0, 5))} is nested over 1,000 levels deep. Flatten it, for example into a list with parent ids.`,
  )
}

/** Refuses a cycle, and nesting that could overflow the stack of whatever walks the value next. */
export function refuseDeep(root: unknown): void {
  // Remembered, so that a branch that appears in many places is walked once.
  const heights = new Map<object, number>()
  const path: unknown[] = []

  function heightUnder(key: unknown, child: unknown): number {
    if (!isObject(child)) return 0
    path.push(key)
    const height = heightOf(child)
    path.pop()
    return height
  }

  function heightOf(value: unknown): number {
    const kind = kindOf(value)
    if (!kind) return 0
    const known = heights.get(value as object)
    if (known === BEING_MEASURED) throw cycleAt(path)
    if (path.length + (known ?? 1) > MOST_LEVELS) throw tooDeep(path)
    if (known) return known

    heights.set(value as object, BEING_MEASURED)
    let below = 0
    // A sparse array may be far longer than what it holds.
    for (const key of kind === 'array' ? Object.keys(value as object) : keysOf(value)) {
      below = Math.max(below, heightUnder(key, childOf(value, key)))
      if (kind === 'map') below = Math.max(below, heightUnder(key, key))
    }
    heights.set(value as object, below + 1)
    return below + 1
  }

  heightOf(root)
}

function cycleAt(path: Path): TruthError {
  return new TruthError(
    'UNSAVABLE_VALUE',
    `cannot save ${formatPath(path)}: it leads back to an object that holds it. Keep an id there instead.`,
  )
}
