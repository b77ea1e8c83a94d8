import { idOf } from '../row-id.js'
import type { Sides } from './rule.js'

/**
 * The indexes of the rows that either side edited, if that is all that they did to a list. Gives
 * `undefined` if a row came, went or moved, or if an edited row has no id of its own.
 */
export function findEditedRows(lists: Sides<readonly unknown[]>): number[] | undefined {
  const { length } = lists.base
  if (lists.mine.length !== length || lists.theirs.length !== length) return undefined
  // V8 indexes a frozen array many times slower than it spreads one and indexes the copy.
  const [base, mine, theirs] = [[...lists.base], [...lists.mine], [...lists.theirs]]
  const edited = new Map<unknown, number>()
  for (let at = 0; at < length; at++) {
    if (Object.is(base[at], mine[at]) && Object.is(base[at], theirs[at])) continue
    const id = idOf(base[at])
    if (id === undefined || id !== idOf(mine[at]) || id !== idOf(theirs[at])) return undefined
    edited.set(id, at)
  }
  const hasNamesake = (row: unknown, at: number): boolean => (edited.get(idOf(row)) ?? at) !== at
  return base.some(hasNamesake) ? undefined : [...edited.values()]
}
