/** Up to this many holes, going through an array by index costs no more than a long list does. */
const MOST_HOLES_WALKED = 100_000

/** Whether `value` is an array with too many holes to go through. */
export function isSparse(value: unknown): boolean {
  if (!Array.isArray(value) || value.length <= MOST_HOLES_WALKED) return false
  // `includes` finds a hole too, and is far quicker than the loop.
  if (!value.includes(undefined)) return false
  let holes = 0
  for (let at = 0; at < value.length && holes <= MOST_HOLES_WALKED; at++)
    if (!(at in value)) holes++
  return holes > MOST_HOLES_WALKED
}
