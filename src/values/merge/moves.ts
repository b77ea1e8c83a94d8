import { isObject } from '../containers.js'
import { contentsOf, rebuilt, walkedKind } from '../diff/contents.js'
import type { Path } from '../path.js'
import { ownIdsIn } from '../row-id.js'
import { merge } from './merge.js'
import { ABSENT, type Rule, type Sides } from './rule.js'

/** The rows with one id, by their home: the keys and ids that lead to their list. */
type Homes = Map<string, unknown>

/** The search goes no deeper, so that a branch that appears in many places cannot hold it up. */
const DEEPEST_HOME = 12

/** A shorter id, such as a counter's, may well be another row's in another list. */
const SHORTEST_UNIQUE_ID = 16

/**
 * The sides, in which a row that went to another list has taken along what the other side did to
 * it. Merged as they were, the move would be a removal and an addition.
 */
export function followMoves(sides: Sides, rule: Rule): Sides {
  const { base, mine, theirs } = sides
  if (Object.is(base, mine) || Object.is(base, theirs)) return sides
  const [inBase, inMine, inTheirs] = [indexRows(base), indexRows(mine), indexRows(theirs)]

  inBase.forEach((old, id) => {
    const [my = new Map(), their = new Map()] = [inMine.get(id), inTheirs.get(id)]
    const isUnique = typeof id === 'string' && id.length >= SHORTEST_UNIQUE_ID
    for (const [from, row] of old) {
      const homeIn = (homes: Homes): string =>
        homes.has(from) ? from : ([...homes.keys()].find((home) => !old.has(home)) ?? from)
      const [myHome, theirHome] = [homeIn(my), homeIn(their)]
      if (myHome === from && theirHome === from) continue
      const versions = {
        base: row,
        mine: my.get(myHome) ?? ABSENT,
        theirs: their.get(theirHome) ?? ABSENT,
      }
      const isFollowed = (home: string, version: unknown): boolean =>
        home === from || isUnique || rule.isSame(version, row)
      if (!isFollowed(myHome, versions.mine) || !isFollowed(theirHome, versions.theirs)) continue

      // Where both moved it, it goes where theirs has it.
      const merged = merge(versions, rule, JSON.parse(`[${from.slice(1)}]`) as Path)
      their.set(theirHome, theirHome === from ? row : merged)
      my.set(myHome, myHome === from ? row : theirHome === from ? merged : ABSENT)
    }
  })

  const rewrite = (side: unknown, rows: Map<unknown, Homes>): unknown =>
    mapRows(side, (_, id, home) => rows.get(id)!.get(home))
  return { base, mine: rewrite(mine, inMine), theirs: rewrite(theirs, inTheirs) }
}

function indexRows(root: unknown): Map<unknown, Homes> {
  const rows = new Map<unknown, Homes>()
  mapRows(root, (row, id, home) => {
    rows.set(id, (rows.get(id) ?? new Map()).set(home, row))
    return row
  })
  return rows
}

/** `value` with each row changed, or left out for `ABSENT`. Only objects and rows are homes. */
function mapRows(
  value: unknown,
  change: (row: unknown, id: unknown, home: string) => unknown,
  home = '',
  depth = 0,
): unknown {
  const kind = walkedKind(value)
  if ((kind !== 'object' && kind !== 'array') || depth > DEEPEST_HOME) return value
  const { keys, values } = contentsOf(value)
  const idOf = keys ? undefined : ownIdsIn(values)
  const children = Array.from(values, (child, at) => {
    const name = keys ? keys[at] : idOf!(child)
    if (name === undefined || !isObject(child)) return child
    const changed = keys ? child : change(child, name, home)
    if (changed !== child) return changed
    const step = JSON.stringify(typeof name === 'number' ? name : String(name))
    return mapRows(child, change, `${home},${step}`, depth + 1)
  })
  return rebuilt(value, { keys, values: children.filter((child) => child !== ABSENT) })
}
