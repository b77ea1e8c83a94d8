import { kindOf } from '../../values/containers.js'
import { stored } from '../../values/frozen.js'

/** A container that a write put into the state. */
export interface Fresh {
  /** What stood in its place. */
  readonly before: unknown
  /** Every key under which the two may differ, if that is known. An array's are its indexes. */
  keys: unknown[] | undefined
}

/** The containers that a commit brought into a state for the first time, and at one place only. */
export type Touched = Map<unknown, Fresh>

/** Whether `value` came to its place from elsewhere in a state, or came to two places at once. */
export function mayStandTwice(value: unknown, touched: Touched | undefined): boolean {
  return !touched?.has(value) && stored.has(value as object)
}

/** The keys under which two containers of one kind may differ, or `undefined` if all must be looked at. */
export function changedKeys(
  before: unknown,
  after: unknown,
  touched: Touched | undefined,
): unknown[] | undefined {
  const fresh = touched?.get(after)
  if (fresh?.keys && fresh.before === before) return fresh.keys
  return kindOf(before) === 'array' ? changedIndexes(before as [], after as []) : undefined
}

function changedIndexes(before: unknown[], after: unknown[]): number[] {
  // V8 indexes a frozen array many times slower than it spreads one and indexes the copy.
  const old = Object.isExtensible(before) ? before : [...before]
  const next = Object.isExtensible(after) ? after : [...after]
  const indexes: number[] = []
  for (let index = 0, end = Math.max(old.length, next.length); index < end; index++) {
    const item = old[index]
    // `Object.is` is slower, and differs only for zeros and NaN.
    if (item ? item !== next[index] : !Object.is(item, next[index])) indexes.push(index)
  }
  return indexes
}
