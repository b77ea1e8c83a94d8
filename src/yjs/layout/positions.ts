/** Where an item stands among its siblings. Compared number by number; a prefix comes first. */
export type Position = readonly number[]

export function comparePositions(a: Position, b: Position): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return a[at]! - b[at]!
  }
  return a.length - b.length
}

/**
 * A position between two that differ, where `undefined` is an end of the list. It ends in the
 * client's id and a count, so that the runs which two clients put in one gap do not interleave.
 */
export function between(
  left: Position | undefined,
  right: Position | undefined,
  client: number,
): Position {
  const continued = (own: Position | undefined, by: number): Position | undefined => {
    if (own?.at(-2) !== client) return undefined
    const next = [...own.slice(0, -1), own.at(-1)! + by]
    const fits =
      (!left || comparePositions(left, next) < 0) && (!right || comparePositions(next, right) < 0)
    return fits ? next : undefined
  }
  return continued(left, 1) ?? continued(right, -1) ?? [...gapBetween(left, right), client, 0]
}

/** A prefix with which every position lies between the two. */
function gapBetween(left: Position = [], right: Position = []): number[] {
  const prefix: number[] = []
  for (let at = 0; ; at++) {
    const [low, high] = [left[at], right[at]]
    if (low === undefined) return [...prefix, high === undefined ? 0 : Math.ceil(high) - 1]
    const middle = high === undefined ? Math.floor(low) + 1 : (low + high) / 2
    if (low < middle && middle < (high ?? Infinity)) return [...prefix, middle]
    prefix.push(low)
    if (low !== high) right = []
  }
}

export function toPosition(position: unknown): Position {
  if (Array.isArray(position) && position.length > 0 && position.every(Number.isFinite))
    return position
  throw new Error('it is no position')
}
