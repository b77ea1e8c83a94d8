/** Up to this many holes, going through an array by index costs no more than a long list does. */
const MOST_HOLES_WALKED = 100_000

/** Whether `value` is an array with more holes than `most`, by default too many to go through. */
export function isSparse(value: unknown, most = MOST_HOLES_WALKED): boolean {
  // `includes` finds a hole too, and is far quicker than the loop.
  if (!Array.isArray(value) || value.length <= most || !value.includes(undefined)) return false
  let holes = 0
  for (let at = 0; at < value.length && holes <= most; at++) if (!(at in value)) holes++
  return holes > most
}
