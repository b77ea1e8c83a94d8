import { MOST_LEVELS } from '../codec/limits.js'
import { isObject } from '../containers.js'
import { alignItems, alignKeys } from '../diff/align.js'
import { contentsOf, rebuilt, walkedKind, type Contents } from '../diff/contents.js'
import type { Path } from '../path.js'
import { ownIdsIn } from '../row-id.js'
import { findEditedRows } from './edited-rows.js'
import { ABSENT, type Rule, type Sides } from './rule.js'
import { addedIn, sideOf, type Placed, type Side } from './side.js'
import { areTuples, mergeCells, settleStretches } from './stretches.js'

/**
 * `theirs`, with the changes that lead from `base` to `mine`. Objects and Maps are merged by key,
 * and lists and Sets item by item, as the diff follows them. `rule` settles what both changed.
 */
export function merge(root: Sides, rule: Rule, rootPath: Path = []): unknown {
  const path = [...rootPath]
  /**
   * The base's containers above this one, so that data which holds itself is not walked for ever.
   */
  const way = new Set<unknown>()
  const settle = (conflict: Sides): unknown => rule.settle(conflict, [...path])

  function visit(sides: Sides): unknown {
    const { base, mine, theirs } = sides
    if (Object.is(theirs, base)) return mine
    if (Object.is(mine, base) || Object.is(mine, theirs)) return theirs

    const kind = walkedKind(base)
    const isOpen = (side: unknown): boolean => walkedKind(side) === kind && !rule.isWhole?.(side)
    if (kind && [base, mine, theirs].every(isOpen) && !way.has(base) && way.size < MOST_LEVELS) {
      const lists = sides as Sides<unknown[]>
      const cells = kind === 'array' && mergeCells(lists)
      if (cells) return rebuilt(theirs, { keys: undefined, values: cells })
      const edited = kind === 'array' && findEditedRows(lists)
      if (edited) return visitRows(lists, edited)
      if (kind !== 'array' || !areTuples(lists)) return visitChildren(sides)
    }
    if (rule.isSame(theirs, base)) return mine
    return rule.isSame(mine, base) || rule.isSame(mine, theirs) ? theirs : settle(sides)
  }

  function visitChild(key: unknown, base: unknown, mine: unknown, theirs: unknown): unknown {
    path.push(key)
    const child = visit({ base, mine, theirs })
    path.pop()
    return child
  }

  /** Gives what `visitChildren` would, without the work of lining up long lists. */
  function visitRows({ base, mine, theirs }: Sides<unknown[]>, edited: number[]): unknown {
    const rows = [...theirs]
    way.add(base)
    for (const at of edited) rows[at] = visitChild(at, base[at], mine[at], theirs[at])
    way.delete(base)
    return edited.every((at) => Object.is(rows[at], theirs[at])) ? theirs : rows
  }

  function visitChildren({ base, mine, theirs }: Sides): unknown {
    const [old, my, their] = [contentsOf(base), contentsOf(mine), contentsOf(theirs)]
    // A Set that was loaded has new objects for members, so it is followed as a list is.
    const isList =
      !old.keys || (base instanceof Set && [old, my, their].some((it) => it.values.some(isObject)))
    const follow = (side: Contents, name: 'mine' | 'theirs'): Side => {
      const isWary = name === 'theirs' || !rule.isUndo || !!old.keys
      const sources = isList
        ? (rule.alignRows?.(old.values, side.values, name) ??
          alignItems(old.values, side.values, isWary))
        : alignKeys(old.keys!, side.keys!)
      return sideOf(side, sources, old.values.length)
    }
    const [mySide, theirSide] = [follow(my, 'mine'), follow(their, 'theirs')]
    const idOf = ownIdsIn(...(isList ? [old.values, my.values, their.values] : []))
    const hasId = (item: unknown): boolean => idOf(item) !== undefined

    way.add(base)
    // What both sides added under one key or id is one child.
    const nameOf = ({ key, value }: Placed): unknown => (isList ? idOf(value) : key)
    const theirAdded = new Map(addedIn(theirSide.stretches).map((item) => [nameOf(item), item]))
    for (const item of addedIn(mySide.stretches)) {
      const twin = theirAdded.get(nameOf(item))
      if (!twin || (isList && !hasId(item.value))) continue
      if (isList && rule.keepsNamesakes && !rule.isSame(item.value, twin.value)) continue
      const key = isList ? their.values.indexOf(twin.value) : item.key
      twin.value = visitChild(key, ABSENT, item.value, twin.value)
      item.value = ABSENT
    }
    if (isList) settleStretches(old.values, [mySide, theirSide], hasId, settle)
    const children = mySide.versions.map((version, at) =>
      visitChild(isList ? at : old.keys![at], old.values[at], version, theirSide.versions[at]),
    )
    way.delete(base)
    return rebuilt(theirs, arrange(old, children, [mySide, theirSide], rule))
  }

  return visit(root)
}

/** Puts the base's merged `children`, and what the sides added, in order. */
function arrange(base: Contents, children: unknown[], sides: [Side, Side], rule: Rule): Contents {
  const ranked: [rank: number, key: unknown, value: unknown][] = []
  // A child that both sides moved goes where theirs has it.
  const movers = new Map<number, Placed>()
  for (const { placed } of sides.flatMap(({ stretches }) => stretches)) {
    for (const item of placed) movers.set(item.source, item)
  }
  children.forEach((child, at) => movers.has(at) || ranked.push([at, base.keys?.[at], child]))

  for (const { stretches } of rule.isUndo ? sides : [sides[1], sides[0]]) {
    for (const { start, end, placed } of stretches) {
      // A replacement stands where the last child that it replaces did, an insertion between two.
      const rank = end - (start < end ? 1 : 0.5)
      for (const item of placed) {
        const { source, key, value } = item
        if (source < 0) ranked.push([rank, key, value])
        else if (movers.get(source) === item) ranked.push([rank, key, children[source]])
      }
    }
  }
  const kept = ranked.filter(([, , value]) => value !== ABSENT).sort(([a], [b]) => a - b)
  return { keys: base.keys && kept.map(([, key]) => key), values: kept.map(([, , value]) => value) }
}
