import { childOf, hasChild, kindOf, withChild } from '../../values/containers.js'
import { noteTouched } from '../tree/touched-keys.js'
import { TruthError } from '../../values/truth-error.js'
import { formatPath, type Path } from '../../values/path.js'

/** What an edit returns to write nothing, so that an absent key stays absent. */
export const UNCHANGED = {}

export function missingPlace(path: Path, depth: number, found?: unknown): TruthError {
  return new TruthError(
    'MISSING_PLACE',
    `cannot write at ${formatPath(path)}: ${formatPath(path.slice(0, depth))} ${found == null ? `is ${found}` : 'has no such place'}. Add the item first, or check that it still exists.`,
  )
}

/** Replaces the value at `path` with what `edit` makes of it, copying only the way there. */
export function writePath(
  container: unknown,
  path: Path,
  edit: (value: unknown) => unknown,
  depth = 0,
): unknown {
  if (depth === path.length) return edit(container)

  const kind = kindOf(container)
  const step = path[depth]
  const key = kind === 'map' || typeof step === 'symbol' ? step : String(step)
  const items = container as unknown[]
  // An array can grow by one item; a write further out would leave holes.
  const hasRoom =
    kind === 'array'
      ? /^(0|[1-9]\d*)$/.test(String(key)) && Number(key) <= items.length
      : kind && kind !== 'set'
  if (!hasRoom) {
    const isItemMissing = kind === 'array' && depth + 1 < path.length
    throw isItemMissing ? missingPlace(path, depth + 1) : missingPlace(path, depth, container)
  }

  const before = childOf(container, key)
  const after = writePath(before, path, edit, depth + 1)
  if (after === UNCHANGED || (Object.is(after, before) && hasChild(container, key))) {
    return UNCHANGED
  }

  const copy = withChild(container, key, after)
  noteTouched(container, copy, [key])
  return copy
}
