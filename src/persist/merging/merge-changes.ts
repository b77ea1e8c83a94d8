import { MOST_LEVELS } from '../../values/codec/depth.js'
import type { Path } from '../../values/path.js'
import { childOf, hasChild, isObject, keysOf, kindOf } from '../../values/containers.js'
import { buildLike } from '../../values/build.js'
import { isSame } from './keep-identity.js'

/** Two values, and the one that both were made from. */
export interface Sides {
  base: unknown
  mine: unknown
  theirs: unknown
}

/** Decides a field that the two sides changed in different ways. */
export type Settle = (sides: Sides, path: Path) => unknown

/** Stands for the value of a key that is not there. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

/**
 * `theirs`, with the changes that lead from `base` to `mine`. Objects, Maps and Sets are merged
 * key by key; anything else, an array included, is one field, on which `mine` wins by default.
 */
export function mergeChanges(sides: Sides, settle?: Settle, path: Path = []): unknown {
  const { base, mine, theirs } = sides
  if (Object.is(mine, base)) return theirs
  if (Object.is(theirs, base) || Object.is(theirs, mine)) return mine
  if (path.length <= MOST_LEVELS && haveFields(base, mine, theirs)) {
    return mergeFields(sides, settle, path)
  }
  if (isSame(mine, base)) return theirs
  if (!settle || isSame(theirs, base) || isSame(theirs, mine)) return mine
  return settle(sides, path)
}

/** Where both sides made a container of their own, the fields of both survive. */
export function joinNew(sides: Sides, path: Path, settle: Settle = joinNew): unknown {
  const { mine, theirs } = sides
  if (path.length > MOST_LEVELS || !haveFields(mine, theirs)) return mine
  return mergeFields({ base: buildLike(mine, []), mine, theirs }, settle, path)
}

/** Whether all are of one kind, with keys that are still equal after a trip through storage. */
export function haveFields(...values: unknown[]): boolean {
  const kind = kindOf(values[0])
  if (!kind || kind === 'array') return false
  return values.every(
    (value) => kindOf(value) === kind && (kind === 'object' || !keysOf(value).some(isObject)),
  )
}

function mergeFields(
  { base, mine, theirs }: Sides,
  settle: Settle | undefined,
  path: Path,
): unknown {
  const entries: [unknown, unknown][] = []
  let isTheirs = true
  for (const key of new Set([...keysOf(theirs), ...keysOf(mine)])) {
    const fields = { base: at(base, key), mine: at(mine, key), theirs: at(theirs, key) }
    const isUntouched = Object.is(fields.mine, fields.base)
    const child = isUntouched ? fields.theirs : mergeChanges(fields, settle, [...path, key])
    isTheirs &&= Object.is(child, fields.theirs)
    if (child !== ABSENT) entries.push([key, child])
  }
  return isTheirs ? theirs : buildLike(theirs, entries)
}

function at(container: unknown, key: unknown): unknown {
  return hasChild(container, key) ? childOf(container, key) : ABSENT
}
