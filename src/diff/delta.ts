import type { Kind } from '../core/tree/containers.js'
import { alignItems, alignKeys } from './align.js'
import { contentsOf, DEEPEST, sharedKind } from './contents.js'
import { findSteady, findTargets } from './sequences.js'

/** All that differs between two values. It holds nothing of what they share. */
export type Delta = Swap | Edit

interface Swap {
  readonly kind: 'swap'
  readonly before: unknown
  readonly after: unknown
}

/** The changes to one container, each list in order of position. */
export interface Edit {
  readonly kind: Kind
  /** These have their position in the old container; all others that in the new one. */
  readonly removed: (Slot & { readonly value: unknown })[]
  readonly added: (Slot & { readonly value: unknown })[]
  readonly moved: (Slot & { readonly from: number })[]
  readonly changed: (Slot & { readonly delta: Delta })[]
}

/** A child's position and key. In an array the two are the same. */
export interface Slot {
  readonly at: number
  readonly key: unknown
}

/** The containers met so far, with what each was compared to. This is what ends a cycle. */
type Met = Map<unknown, { readonly after: unknown; delta: Delta | undefined }>

/** `undefined` if the two have equal contents in the same order. Dates compare by time. */
export function deltaOf(before: unknown, after: unknown): Delta | undefined {
  return compare(before, after, new Map(), 0)
}

function compare(before: unknown, after: unknown, met: Met, depth: number): Delta | undefined {
  if (Object.is(before, after) || isSameDate(before, after)) return undefined
  const swap: Swap = { kind: 'swap', before, after }
  const kind = sharedKind(before, after)
  if (!kind || depth > DEEPEST) return swap

  const earlier = met.get(before)
  if (earlier && earlier.after === after) return earlier.delta
  const meeting = { after, delta: swap as Delta | undefined }
  met.set(before, meeting)

  const old = contentsOf(before)
  const { keys, values } = contentsOf(after)
  const sources = keys ? alignKeys(old.keys!, keys) : alignItems(old.values, values)
  const steady = findSteady(sources)
  const edit: Edit = { kind, removed: [], added: [], moved: [], changed: [] }

  findTargets(sources, old.values.length).forEach((target, at) => {
    if (target < 0) edit.removed.push({ at, key: keys ? old.keys![at] : at, value: old.values[at] })
  })
  for (let at = 0; at < sources.length; at++) {
    const from = sources[at]!
    const key = keys ? keys[at] : at
    if (from < 0) {
      edit.added.push({ at, key, value: values[at] })
      continue
    }
    if (!steady[at]) edit.moved.push({ at, key, from })
    const delta = compare(old.values[from], values[at], met, depth + 1)
    if (delta) edit.changed.push({ at, key, delta })
  }

  const isEmpty = [edit.removed, edit.added, edit.moved, edit.changed].every((list) => !list.length)
  return (meeting.delta = isEmpty ? undefined : edit)
}

function isSameDate(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date && Object.is(+a, +b)
}
