import type { Kind } from '../../values/containers.js'
import { alignItems, alignKeys } from '../../values/diff/align.js'
import { contentsOf, type Contents } from '../../values/diff/contents.js'
import type { Sources } from '../../values/diff/sequences.js'
import { isIndexStep, isTuple, naturalStep } from '../layout/steps.js'
import type { Place } from '../place.js'

type List = readonly unknown[]

/** The stretch in which two arrays, Maps or Sets differ, and which old item each new one is. */
export interface Pairs {
  readonly start: number
  readonly old: List
  readonly keys: Contents['keys']
  readonly values: List
  readonly sources: Sources
}

export function pairItems(list: Place, kind: Kind, before: unknown, after: unknown): Pairs {
  const [was, is] = [contentsOf(before), contentsOf(after)]
  // V8 indexes a frozen array many times slower than it spreads one and indexes the copy.
  const a = list.lastWritten?.value === before ? list.lastWritten!.copy : [...was.values]
  const b = [...is.values]
  list.lastWritten = { value: after, copy: b }
  let start = countAlikeAhead(a, b, Math.min(a.length, b.length))
  if (was.keys) start = countAlikeAhead(was.keys, is.keys!, start)
  let tail = countAlikeBehind(a, b, Math.min(a.length, b.length) - start)
  if (was.keys) tail = countAlikeBehind(was.keys, is.keys!, tail)

  const middleOf = (all: List): List => all.slice(start, all.length - tail)
  const [old, values, keys] = [middleOf(a), middleOf(b), is.keys && middleOf(is.keys)]
  if (kind === 'map') {
    return { start, old, keys, values, sources: alignKeys(middleOf(was.keys!), keys!) }
  }

  let sources = alignItems(old, values).map((source, at) => {
    if (source < 0 || old[source] === values[at]) return source
    const step = naturalStep(kind, undefined, values[at])
    return step === naturalStep(kind, undefined, old[source]) ? source : -1
  })
  // Two new points must merge into a point, not into a longer list.
  if (old.length === values.length && sources.includes(-1) && isNewPoint(list, before, after)) {
    sources = values.map((_, at) => at)
  }
  return { start, old, keys, values, sources }
}

/**
 * Whether an edit that moved some numbers and brought in others gave a point new coordinates.
 * `[11, 12, 13]` to `[12, 13, 14]` did not: it took one id out of a list and put another in.
 */
function isNewPoint(list: Place, before: unknown, after: unknown): boolean {
  if (!isTuple(before) || !isTuple(after)) return false
  if (!couldBeIds(before) || !couldBeIds(after)) return true
  const kept = after.filter((number) => before.includes(number)).length
  if (kept !== 1) return kept === 0
  // One number may be kept by chance, as from `[1, 2]` to `[2, 5]`, so it takes a second sign.
  const hasSlid = after.length > 2 && (after[0] === before.at(-1) || after.at(-1) === before[0])
  const hasGrown = list.items!.some(({ step }) => !isIndexStep(step))
  return !hasSlid && !hasGrown
}

function couldBeIds(numbers: readonly number[]): boolean {
  return numbers.every((number, at) => Number.isInteger(number) && numbers.indexOf(number) === at)
}

// These use `===`, which is three times quicker than `Object.is`, and takes -0 for 0.

function countAlikeAhead(a: List, b: List, most: number): number {
  let count = 0
  while (count < most && a[count] === b[count]) count++
  return count
}

function countAlikeBehind(a: List, b: List, most: number): number {
  const [lastOfA, lastOfB] = [a.length - 1, b.length - 1]
  let count = 0
  while (count < most && a[lastOfA - count] === b[lastOfB - count]) count++
  return count
}
