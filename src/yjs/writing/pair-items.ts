import type { Kind } from '../../values/containers.js'
import { alignItems, alignKeys } from '../../values/diff/align.js'
import { contentsOf, type Contents } from '../../values/diff/contents.js'
import type { Sources } from '../../values/diff/sequences.js'
import { VALUE } from '../layout/slots.js'
import {
  isIndexStep,
  isStampStep,
  isTuple,
  naturalStep,
  wereAddedTogether,
} from '../layout/steps.js'
import type { Place } from '../place.js'

type List = readonly unknown[]

/** The stretch in which two arrays, Maps or Sets differ, and which old item each new one is. */
export interface Pairs {
  readonly start: number
  readonly old: List
  readonly keys: Contents['keys']
  readonly values: List
  readonly sources: Sources
  /** Whether the lists could be points, and were taken for ids. */
  readonly areIds?: boolean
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

  const couldBePoints = a.length === b.length && isTuple(before) && isTuple(after)
  if (couldBePoints && !hasMovedIds(list.items!, before, after)) {
    // Two new points must merge into a point, not into a longer list.
    return { start, old, keys, values, sources: values.map((_, at) => at) }
  }

  const sources = alignItems(old, values).map((source, at) => {
    if (source < 0 || old[source] === values[at]) return source
    const step = naturalStep(kind, undefined, values[at])
    return step === naturalStep(kind, undefined, old[source]) ? source : -1
  })
  return { start, old, keys, values, sources, areIds: couldBePoints }
}

/**
 * Whether an edit that kept the length did what is done to ids: it changed only their order, or
 * took one out and put one in, as from `[11, 12, 13]` to `[12, 13, 14]`. A drag can do that by
 * chance, so a point that has been dragged before stays a point.
 */
function hasMovedIds(items: Place[], before: readonly number[], after: readonly number[]): boolean {
  if (wasDragged(items) || !couldBeIds(before) || !couldBeIds(after)) return false

  const kept = before.filter((number) => after.includes(number))
  if (kept.length === after.length) return true
  if (kept.length < after.length - 1) return false
  // One number says too little: `[1, 2]` to `[2, 5]` is a common drag.
  if (kept.length === 1) return !wereAddedTogether(items[0]!.step, items[1]!.step)
  return after.filter((number) => kept.includes(number)).every((number, at) => number === kept[at])
}

/** Whether two numbers have been overwritten in place, in a list that has not grown. */
function wasDragged(items: Place[]): boolean {
  const overwritten = items.filter(({ step, entries }) => isIndexStep(step) && entries?.has(VALUE))
  return overwritten.length > 1 && !items.some(({ step }) => isStampStep(step))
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
