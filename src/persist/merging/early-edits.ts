import type { Path } from '../../values/path.js'
import { isObject, keysOf, kindOf } from '../../values/containers.js'
import { idOf } from '../../values/row-id.js'
import { isSame } from './keep-identity.js'
import { ABSENT, haveFields, joinNew, mergeChanges, type Settle } from './merge-changes.js'

/** A shorter string is a setting, such as a theme or a route, which a newer choice may replace. */
const SHORTEST_DOCUMENT = 200

/**
 * Settles edits that were made before the first load. Whoever made them had not seen the saved
 * data, so a list is merged item by item, and `onLoss` hears of content that must give way.
 */
export function settleEarlyEdits(onLoss: (path: Path) => void): Settle {
  const settle: Settle = (sides, path) => {
    const { base, mine, theirs } = sides
    if (haveFields(mine, theirs)) return joinNew(sides, path, settle)
    if (Array.isArray(mine) && Array.isArray(theirs)) {
      const list = mergeLists(Array.isArray(base) ? base : [], mine, theirs, settle, path)
      if (list) return list
    }
    // Two entries under one new key, such as an id, are two records, however small.
    if (isContent(theirs) || (base === ABSENT && theirs !== ABSENT)) onLoss(path)
    return mine
  }
  return settle
}

function isContent(value: unknown): boolean {
  if (typeof value === 'string') return value.length >= SHORTEST_DOCUMENT
  return kindOf(value) ? keysOf(value).length > 0 : ArrayBuffer.isView(value)
}

const keyOf = (item: unknown): unknown => idOf(item) ?? item
const byKey = (list: unknown[]): Map<unknown, unknown> =>
  new Map(list.map((item) => [keyOf(item), item]))

/** Repeats additions, removals and edits by id on the saved list. Gives up on anything else. */
function mergeLists(
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  settle: Settle,
  path: Path,
): unknown[] | undefined {
  const [inBase, inMine, inTheirs] = [byKey(base), byKey(mine), byKey(theirs)]
  const isNew = (item: unknown): boolean => !inBase.has(keyOf(item))
  const removed = base.filter((item) => !inMine.has(keyOf(item)))
  const added = mine.filter(isNew)

  // Anything else is a move, a repeat, or a change in place such as that of a pair of numbers.
  const stayed = base.map(keyOf).filter((key) => inMine.has(key))
  const isOrderKept = isSame(mine.filter((item) => !isNew(item)).map(keyOf), stayed)
  const isRewritten = added.length > 0 && removed.some((item) => idOf(item) === undefined)
  if (!isOrderKept || isRewritten) return undefined

  const removedWithoutId = removed.filter((item) => isObject(keyOf(item)))
  const saved = theirs.flatMap((item, at) => {
    const key = keyOf(item)
    if (!inBase.has(key)) return removedWithoutId.some((gone) => isSame(gone, item)) ? [] : [item]
    if (!inMine.has(key)) return []
    const sides = { base: inBase.get(key), mine: inMine.get(key), theirs: item }
    return [mergeChanges(sides, settle, [...path, at])]
  })

  const isMissing = (item: unknown): boolean =>
    !inTheirs.has(keyOf(item)) || !isSame(item, inTheirs.get(keyOf(item)))
  const isEdited = (item: unknown): boolean =>
    !inTheirs.has(keyOf(item)) && !isSame(item, inBase.get(keyOf(item)))
  const start = Math.max(
    0,
    mine.findIndex((item) => !isNew(item)),
  )
  return [
    ...mine.slice(0, start).filter(isMissing),
    ...saved,
    ...mine.slice(start).filter((item) => (isNew(item) ? isMissing(item) : isEdited(item))),
  ]
}
