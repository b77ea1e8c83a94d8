/** Where an item stands among its siblings. Compared number by number; a prefix comes first. */
export type Position = readonly number[]

/** The most numbers in a position that is written. Any length is read. */
export const LONGEST = 7

export function comparePositions(a: Position, b: Position): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return a[at]! - b[at]!
  }
  return a.length - b.length
}

/**
 * A position between two that differ, where `undefined` is an end of the list. It ends in the
 * client's id and a count, so that the runs which two clients put in one gap do not interleave.
 * Where that would make it too long, it goes without them. `only` names the one neighbour whose
 * run it may continue.
 */
export function between(
  left: Position | undefined,
  right: Position | undefined,
  client: number,
  only?: Position,
): Position {
  const continued = (own: Position | undefined, by: number): Position | undefined => {
    if (own?.at(-2) !== client || (only && own !== only)) return undefined
    const next = [...own.slice(0, -1), own.at(-1)! + by]
    const fits =
      (!left || comparePositions(left, next) < 0) && (!right || comparePositions(next, right) < 0)
    return fits ? next : undefined
  }
  const next = continued(left, 1) ?? continued(right, -1)
  if (next) return next
  const gap = spread(left, right, 1)[0]!
  return gap.length + 2 <= LONGEST ? [...gap, client, 0] : gap
}

/**
 * Evenly spaced positions between two that differ. Whatever begins with one of them lies between
 * the two as well. If the numbers at one index are too close, it goes on to the next index. The
 * more positions are asked for, the more room each must have, so that a long stretch of a list is
 * spread out far less often than a short one.
 */
export function spread(left: Position = [], right: Position = [], count: number): Position[] {
  const prefix: number[] = []
  for (let at = 0; ; at++) {
    const [low, high] = [left[at], right[at]]
    const [start, step] = spacingOf(low, high, count)
    const finest = Math.max(1, Math.abs(start), Math.abs(start + step * count)) * Number.EPSILON
    if (step > finest * count ** 3) {
      return Array.from({ length: count }, (_, nth) => [...prefix, start + step * (nth + 1)])
    }
    // With nothing on the left, anything that begins with less than `high` will do.
    prefix.push(low ?? -Number.MAX_VALUE)
    if (prefix[at] !== high) right = []
  }
}

/** How `count` numbers fit between two: a start, and the step from there to each next one. */
function spacingOf(
  low: number | undefined,
  high: number | undefined,
  count: number,
): [start: number, step: number] {
  if (low === undefined) return [Math.ceil(high ?? count) - count - 1, 1]
  return high === undefined ? [Math.floor(low), 1] : [low, (high - low) / (count + 1)]
}

export function toPosition(position: unknown): Position {
  if (Array.isArray(position) && position.length > 0 && position.every(Number.isFinite))
    return position
  throw new Error('it is no position')
}
