import { childOf, isObject, keysOf, kindOf } from '../../core/tree/containers.js'
import { sameValue } from './same-value.js'

/** For each row of a list, the index that it had before, or `undefined` for a new row. */
export type Origins = (number | undefined)[]

/** How far an edited row is sought among the rows that went missing beside it. */
const SEARCHED_ROWS = 20

/** Equal values have equal prints, so that only rows with the same print need comparing. */
function printOf(value: unknown): string {
  if (!kindOf(value)) return isObject(value) ? `${value instanceof Date && +value}` : String(value)
  return keysOf(value)
    .filter((key) => childOf(value, key) !== undefined)
    .map((key) => `${String(key)}:${printOf(childOf(value, key))}`)
    .sort()
    .join()
}

function likeness(row: unknown, other: unknown): number {
  if (!kindOf(row)) return 0
  return keysOf(row).filter((key) => sameValue(childOf(row, key), childOf(other, key))).length
}

/**
 * Works out which row became which when a list changed by some other way than the form's own:
 * first by identity, then by content, and what is left between the same neighbours was edited.
 */
export function matchRows(before: readonly unknown[], after: readonly unknown[]): Origins {
  const origins: Origins = after.map(() => undefined)
  const taken = new Set<number>()
  const link = (index: number, origin: number): void => {
    origins[index] = origin
    taken.add(origin)
  }
  const missing = (): number[] => [...before.keys()].filter((origin) => !taken.has(origin))
  const unknown = (): number[] => [...after.keys()].filter((index) => origins[index] === undefined)

  function linkBy(print: (row: unknown) => unknown): void {
    const candidates = new Map<unknown, number[]>()
    for (const origin of missing().reverse()) {
      const key = print(before[origin])
      if (key !== undefined && !candidates.get(key)?.push(origin)) candidates.set(key, [origin])
    }
    for (const index of unknown()) {
      const found = candidates.get(print(after[index]))
      const origin = found?.at(-1)
      if (origin === undefined || !sameValue(before[origin], after[index])) continue
      found?.pop()
      link(index, origin)
    }
  }

  function linkEqualEnds(): void {
    const [olds, news] = [missing(), unknown()]
    const linkEqual = (index?: number, origin?: number): boolean => {
      if (index === undefined || origin === undefined || taken.has(origin)) return false
      if (origins[index] !== undefined || !sameValue(before[origin], after[index])) return false
      link(index, origin)
      return true
    }
    for (let at = 0; linkEqual(news[at], olds[at]);) at++
    for (let at = -1; linkEqual(news.at(at), olds.at(at));) at--
  }

  function linkEdited(start: number): number {
    const first = (origins[start - 1] ?? -1) + 1
    let [end, last] = [start, first]
    while (end < after.length && origins[end] === undefined) end++
    while (last < before.length && !taken.has(last)) last++
    for (let index = start, origin = first; index < end && origin < last;) {
      // The longer side has rows to spare: skip to the one that is most alike.
      const spare = last - origin - (end - index)
      const pairAt = (skip: number): [number, number] =>
        spare > 0 ? [index, origin + skip] : [index + skip, origin]
      const scores = Array.from(
        { length: Math.min(Math.abs(spare), SEARCHED_ROWS) + 1 },
        (_, skip) => likeness(after[pairAt(skip)[0]], before[pairAt(skip)[1]]),
      )
      ;[index, origin] = pairAt(scores.indexOf(Math.max(...scores)))
      link(index++, origin++)
    }
    return end
  }

  linkBy((row) => (isObject(row) ? row : undefined))
  linkEqualEnds()
  linkBy(printOf)
  for (let index = 0; index < after.length; index++) {
    if (origins[index] === undefined) index = linkEdited(index)
  }
  return origins
}
