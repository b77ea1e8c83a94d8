import { childOf, keysOf } from '../values/containers.js'
import { deltaOf, type Delta, type Edit } from '../values/diff/delta.js'

/**
 * An operation of RFC 6902. A path goes through a Set as through a list of its members, and
 * through a Map as through a list of `[key, value]` pairs. `index` is where a key stands among
 * its object's keys; other implementations ignore it.
 *
 * @example
 * const patch: Patch = { op: 'replace', path: '/todos/0/done', value: true }
 */
export type Patch =
  | { readonly op: 'add'; readonly path: string; readonly value: unknown; readonly index?: number }
  | { readonly op: 'replace'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move'; readonly from: string; readonly path: string; readonly index?: number }

/** Each insertion, removal or move shifts a whole list, so a great many replace it instead. */
const MOST_SHIFTS = 1000

export function patchesOf(before: unknown, after: unknown): Patch[] {
  const patches: Patch[] = []
  const delta = deltaOf(before, after)
  if (delta) addPatches(patches, delta, '', after)
  return patches
}

function addPatches(patches: Patch[], delta: Delta, path: string, after: unknown): void {
  if (delta.kind === 'swap' || mustReplace(delta, after)) {
    patches.push({ op: 'replace', path, value: after })
    return
  }

  const isObject = delta.kind === 'object'
  const pathTo = (key: unknown, at: number): string =>
    `${path}/${isObject ? String(key).replaceAll('~', '~0').replaceAll('/', '~1') : at}`

  for (const { key, at } of [...delta.removed].reverse()) {
    patches.push({ op: 'remove', path: pathTo(key, at) })
  }
  for (const { key, from, to } of inSequence(delta)) {
    const move = { op: 'move', from: pathTo(key, from), path: pathTo(key, to) } as const
    patches.push(isObject ? { ...move, index: to } : move)
  }
  let size = isObject && delta.added.length > 0 ? Object.keys(after as object).length : 0
  size -= delta.added.length
  for (const { key, at, value } of delta.added) {
    const entry = delta.kind === 'map' ? Object.freeze([key, value]) : value
    const add = { op: 'add', path: pathTo(key, at), value: entry } as const
    patches.push(isObject && at < size++ ? { ...add, index: at } : add)
  }
  for (const { key, at, delta: inner } of delta.changed) {
    const innerPath = pathTo(key, at) + (delta.kind === 'map' ? '/1' : '')
    addPatches(patches, inner, innerPath, childOf(after, key))
  }
}

function mustReplace({ kind, removed, added, moved, changed }: Edit, after: unknown): boolean {
  const shifts = [...removed, ...added, ...moved]
  // A path is text, and cannot name a symbol.
  const hasSymbol = [...shifts, ...changed].some(({ key }) => typeof key === 'symbol')
  if ((kind === 'object' && hasSymbol) || moved.length > MOST_SHIFTS) return true
  return shifts.length > MOST_SHIFTS && shifts.length > keysOf(after).length / 4
}

/**
 * Each `move` patch shifts the indexes for the next one. This gives the indexes to write when the
 * moves are applied in turn, after the removals and before the additions.
 */
function inSequence({ removed, added, moved }: Edit): { key: unknown; from: number; to: number }[] {
  const without = (slots: { at: number }[], index: number): number =>
    index - slots.filter(({ at }) => at < index).length
  const moves = moved.map(({ key, from, at }) => ({
    key,
    from: without(removed, from),
    to: without(added, at),
  }))

  moves.forEach((move, nth) => {
    // Items that are yet to move may still stand before its destination.
    const later = moves.slice(nth + 1).sort((a, b) => a.from - b.from)
    for (const other of later) {
      if (other.from > move.from) other.from--
      if (other.from < move.to) move.to++
    }
    for (const other of later) if (other.from >= move.to) other.from++
  })
  return moves
}
