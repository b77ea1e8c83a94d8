import type { Path } from '../path.js'
import { childOf } from '../containers.js'
import { deltaOf, type Delta } from './delta.js'

/** One thing that differs between two values. */
export interface Difference {
  /** Only an array's items move: the order of keys and of a Set's members is no difference. */
  readonly kind: 'add' | 'remove' | 'replace' | 'move'
  /**
   * The keys that lead to it in the new value, except that a removed item has its old index.
   * A Set's members are their own keys.
   */
  readonly path: Path
  /** `undefined` for an addition. For a move, the item. */
  readonly before: unknown
  /** `undefined` for a removal. For a move, the item. */
  readonly after: unknown
  /** The index that a moved item had. */
  readonly from?: number
}

/**
 * The differences between two trees of objects, arrays, Maps and Sets. Identical branches are
 * skipped, Dates compare by time, and other opaque values by identity. An array's items are
 * followed, so removing the first of many is one difference.
 */
export function diff(before: unknown, after: unknown): Difference[] {
  const differences: Difference[] = []

  function list(delta: Delta, path: Path, current: unknown): void {
    if (delta.kind === 'swap') {
      differences.push({ kind: 'replace', path, before: delta.before, after: delta.after })
      return
    }
    for (const { key, value } of delta.removed) {
      differences.push({ kind: 'remove', path: [...path, key], before: value, after: undefined })
    }
    for (const { key, value } of delta.added) {
      differences.push({ kind: 'add', path: [...path, key], before: undefined, after: value })
    }
    for (const { key, from } of delta.kind === 'array' ? delta.moved : []) {
      const item = childOf(current, key)
      differences.push({ kind: 'move', path: [...path, key], before: item, after: item, from })
    }
    for (const child of delta.changed) {
      list(child.delta, [...path, child.key], childOf(current, child.key))
    }
  }

  const delta = deltaOf(before, after)
  if (delta) list(delta, [], after)
  return differences
}
