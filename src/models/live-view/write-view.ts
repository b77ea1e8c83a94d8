import { shallowEqual, type Store } from '../../core/index.js'
import { hasChild, withFields, type Fields, type Kind } from '../../values/containers.js'
import type { Spot } from './spot.js'
import { unwrapView, unwrapViewsIn } from './unwrap-views.js'

export const MUTATORS: Record<Kind, readonly PropertyKey[]> = {
  object: [],
  array: ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'],
  map: ['set', 'delete', 'clear'],
  set: ['add', 'delete', 'clear'],
}

export function assign(spot: Spot, key: PropertyKey, value: unknown): void {
  const plain = unwrapViewsIn(value)
  spot.write([key, 'set'], [plain], (lens, before) => {
    if (spot.kind === 'array' && key === 'length') {
      editCopy(spot, lens, (copy) => (copy.length = plain))
    } else {
      lens.storeFor([key]).replace(plain)
      spot.release(before, key)
    }
  })
}

export function remove(spot: Spot, key: PropertyKey): void {
  spot.write([key, 'delete'], [], (lens, before) => {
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

/** Runs one of the `MUTATORS` as a commit, whose label ends in `name`. */
export function mutate(spot: Spot, method: PropertyKey, args: unknown[], name = method): unknown {
  // `delete` only looks for its argument, which must be left as it is.
  const plain = args.map((arg) => (method === 'delete' ? unwrapView(arg) : unwrapViewsIn(arg)))
  // Without a comparator, which would keep a log from being cloned or sent.
  const logged = plain.filter((arg) => typeof arg !== 'function')
  return spot.write([name], logged, (lens) =>
    editCopy(spot, lens, (copy) => {
      const result = (copy[method] as (...args: unknown[]) => unknown)(...plain)
      return result === copy ? spot.view : result
    }),
  )
}

/** A copy rather than a draft, so that what a method hands back outlives the commit. */
function editCopy(spot: Spot, lens: Store<unknown>, edit: (copy: Fields) => unknown): unknown {
  const before = lens.state as object
  const copy = copyOf(before, spot.kind)
  const result = edit(copy as Fields)
  if (!shallowEqual(before, copy)) {
    lens.replace(copy)
    spot.follow(before)
  }
  return result
}

function copyOf(collection: object, kind: Kind): object {
  if (kind === 'map') return new Map(collection as Map<unknown, unknown>)
  return kind === 'set' ? new Set(collection as Set<unknown>) : (collection as unknown[]).slice()
}
