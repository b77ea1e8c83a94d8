import { hasMoreHolesThan } from '../holes.js'

/** Up to this many holes, going through an array by index costs no more than a long list does. */
const MOST_HOLES_WALKED = 100_000

/** Whether `value` is an array with too many holes to go through. */
export function isSparse(value: unknown): boolean {
  return Array.isArray(value) && hasMoreHolesThan(value, MOST_HOLES_WALKED)
}
