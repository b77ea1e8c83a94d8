import { shallowEqual } from '../../core/index.js'
import { hasChild, withFields, type Fields, type Kind } from '../../values/containers.js'
import type { Spot } from './spot.js'
import { unwrapView, unwrapViewsIn } from './unwrap-views.js'

export const MUTATORS: Record<Kind, readonly PropertyKey[]> = {
  object: [],
  array: ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'],
  map: ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed'],
  set: ['add', 'delete', 'clear'],
}

export function assign(spot: Spot, key: PropertyKey, value: unknown): void {
  if (spot.kind === 'array' && key === 'length') {
    editCopy(spot, (copy) => (copy.length = value))
    return
  }
  spot.write((lens, before) => {
    lens.storeFor([key]).replace(unwrapViewsIn(value))
    spot.release(before, key)
  })
}

export function remove(spot: Spot, key: PropertyKey): void {
  spot.write((lens, before) => {
    if (!hasChild(before, key)) return
    if (spot.kind === 'array') {
      lens.storeFor([key]).replace(undefined)
    } else {
      const copy = withFields(before, {}) as Fields
      delete copy[key]
      lens.replace(copy)
    }
    spot.release(before, key)
  })
}

export function mutate(spot: Spot, method: PropertyKey, args: unknown[]): unknown {
  return editCopy(spot, (copy) => {
    // `delete` only looks for its argument, which must be left as it is.
    const plain = args.map((arg) => (method === 'delete' ? unwrapView(arg) : unwrapViewsIn(arg)))
    const result = (copy[method] as (...args: unknown[]) => unknown)(...plain)
    return result === copy ? spot.view : result
  })
}

/** A copy rather than a draft, so that what a method hands back outlives the commit. */
function editCopy(spot: Spot, edit: (copy: Fields) => unknown): unknown {
  return spot.write((lens, before) => {
    const copy = copyOf(before)
    const result = edit(copy as Fields)
    if (!shallowEqual(before, copy)) {
      lens.replace(copy)
      spot.follow(before)
    }
    return result
  })
}

function copyOf(collection: object): object {
  if (collection instanceof Map) return new Map(collection)
  return collection instanceof Set ? new Set(collection) : [...(collection as unknown[])]
}
