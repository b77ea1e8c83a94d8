import { isObject } from '../containers.js'
import { createTokens } from '../diff/tokens.js'
import { ABSENT, type Sides } from './rule.js'
import { addedIn, type Placed, type Side, type Stretch } from './side.js'

// Items without ids are known only by what they are and where they stand.

type List = readonly unknown[]

/** As many numbers as a point has, or a colour. */
const LONGEST_TUPLE = 3

/**
 * Merges lists of primitives that kept their length, such as a grid's row, position by position.
 * Gives `undefined` for other lists, and if both sides changed one position.
 */
export function mergeCells({ base, mine, theirs }: Sides<List>): List | undefined {
  if (!areCells(base, mine, theirs)) return undefined
  const cells = Array.from(base, (old, at) => {
    if (Object.is(mine[at], old)) return theirs[at]
    return Object.is(theirs[at], old) || Object.is(theirs[at], mine[at]) ? mine[at] : ABSENT
  })
  return cells.includes(ABSENT) ? undefined : cells
}

/** Whether these are short lists of numbers, like `[x, y]`, in which an item never moves. */
export function areTuples({ base, mine, theirs }: Sides<List>): boolean {
  return (
    base.length <= LONGEST_TUPLE &&
    areCells(base, mine, theirs) &&
    [...base, ...mine, ...theirs].every((cell) => typeof cell === 'number')
  )
}

function areCells(...lists: List[]): boolean {
  return lists.every((list) => list.length === lists[0]!.length && !list.some(isObject))
}

/**
 * Where both sides put items without ids in one place, what they have in common is kept once. If
 * they put different ones in place of the same item, `settle` picks the side whose items stay.
 */
export function settleStretches(
  base: List,
  [mine, theirs]: [Side, Side],
  hasId: (item: unknown) => boolean,
  settle: (conflict: Sides<List>) => unknown,
): void {
  const { ofContent } = createTokens()
  const looseIn = (stretch: Stretch): Placed[] =>
    addedIn([stretch]).filter(({ value }) => !hasId(value))
  const valuesOf = (items: Placed[]): List => items.map(({ value }) => value)

  function meet(a: Stretch, b: Stretch): void {
    const [start, end] = [Math.max(a.start, b.start), Math.min(a.end, b.end)]
    if (start >= end && a.end !== b.end) return
    const [my, their] = [looseIn(a), looseIn(b)]
    const [fewer, more] = my.length > their.length ? [their, my] : [my, their]
    const counts: number[] = []
    for (const token of more.map(({ value }) => ofContent(value))) {
      counts[token] = (counts[token] ?? 0) + 1
    }
    let dropped = fewer.filter(({ value }) => counts[ofContent(value)]!-- > 0)

    const isGone = (side: Side, at: number): boolean =>
      side.versions[at] === ABSENT && !hasId(base[at])
    const replaced = base
      .slice(start, end)
      .filter((_, nth) => isGone(mine, start + nth) && isGone(theirs, start + nth))
    if (replaced.length > 0 && dropped.length < fewer.length) {
      const conflict = { base: replaced, mine: valuesOf(my), theirs: valuesOf(their) }
      const [loser, lost] = settle(conflict) === conflict.mine ? [theirs, b] : [mine, a]
      for (let at = lost.start; at < lost.end; at++) {
        if (isGone(loser, at)) loser.versions[at] = base[at]
      }
      dropped = looseIn(lost)
    }
    for (const item of dropped) item.value = ABSENT
  }

  let [m, t] = [0, 0]
  for (let a, b; (a = mine.stretches[m]) && (b = theirs.stretches[t]);) {
    meet(a, b)
    if (a.end < b.end) m++
    else t++
  }
}
