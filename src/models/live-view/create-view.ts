import { isBuiltIn, SET_OPERATIONS } from '../../values/collection-methods.js'
import { childOf, hasChild, kindOf, type Fields, type Kind } from '../../values/containers.js'
import { refuseArgument } from '../../values/expect.js'
import type { Spot } from './spot.js'
import { spotsByView, unwrapView } from './unwrap-views.js'
import { assign, mutate, MUTATORS, remove } from './write-view.js'

type Method = (...args: unknown[]) => unknown

/** Whatever enters a store is asked for this first, to tell whether it is a draft. */
const DRAFT_MARK = /* @__PURE__ */ Symbol.for('immer-state')
const NODE_INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

const CLASSES: Record<Kind, new () => object> = { object: Object, array: Array, map: Map, set: Set }

const SEARCHES: readonly PropertyKey[] = ['includes', 'indexOf', 'lastIndexOf']
const INSERTERS = ['getOrInsert', 'getOrInsertComputed']
const MAP_ITERATORS: readonly PropertyKey[] = ['values', 'entries', Symbol.iterator]
const READERS: readonly PropertyKey[] = ['get', 'has', 'keys', 'forEach', ...MAP_ITERATORS]

export function viewOf(spot: Spot): object {
  if (!spot.view) {
    // The target is a stand-in: a Proxy over a frozen object must return that object's own values.
    const target = Object.assign(spot.kind === 'array' ? [] : {}, {
      [NODE_INSPECT]: () => spot.read(),
    })
    spot.view = new Proxy(target, trapsFor(spot))
    spotsByView.set(spot.view, spot)
  }
  return spot.view
}

function trapsFor(spot: Spot): ProxyHandler<object> {
  const hasFields = spot.kind === 'object' || spot.kind === 'array'
  const refuseUnlessFields = (): void => {
    if (!hasFields) refuse('change a property of a Map or Set', 'Call its methods instead.')
  }

  return {
    get: (_, key) =>
      hasFields && hasChild(read(spot), key) ? child(spot, key) : member(spot, key),
    has: (_, key) => key in read(spot),
    ownKeys: () => (hasFields ? Reflect.ownKeys(read(spot)) : []),
    getPrototypeOf: () => Reflect.getPrototypeOf(read(spot)),
    getOwnPropertyDescriptor(_, key) {
      if (!hasFields || !hasChild(read(spot), key)) return undefined
      const isField = spot.kind !== 'array' || key !== 'length'
      return { value: child(spot, key), writable: true, enumerable: isField, configurable: isField }
    },
    set(_, key, value) {
      refuseUnlessFields()
      assign(spot, key, value)
      return true
    },
    deleteProperty(_, key) {
      refuseUnlessFields()
      remove(spot, key)
      return true
    },
    defineProperty: () => refuse('define a property on a view', 'Assign it instead.'),
    setPrototypeOf: () => refuse('set the prototype of a view', 'Assign its keys instead.'),
    preventExtensions: () => refuse('freeze a view', 'Read store.state, which is frozen.'),
  }
}

/** A view whose place is gone reads as empty. */
function read(spot: Spot): object {
  return spot.read() ?? new CLASSES[spot.kind]()
}

function child(spot: Spot, key: unknown): unknown {
  const value = childOf(read(spot), key)
  const kind = kindOf(value)
  return kind ? viewOf(spot.child(key, kind)) : value
}

/** A method, or something else that the container inherits. */
function member(spot: Spot, key: PropertyKey): unknown {
  if (key === DRAFT_MARK) {
    refuse(
      'store a view itself, or give it to byId',
      'Assign it through a view, use its find, or take the value from store.state.',
    )
  }
  if (key === '__proto__' || key === 'constructor') return undefined
  const value = (read(spot) as Fields)[key]
  if (typeof value !== 'function') return value
  if (MUTATORS[spot.kind].includes(key)) return (...args: unknown[]) => mutate(spot, key, args)

  // An object's and an array's other methods are generic, and work on the view as they are.
  if (spot.kind === 'object' || (spot.kind === 'array' && !SEARCHES.includes(key))) return value
  const name = String(key)
  if (INSERTERS.includes(name)) return (...args: unknown[]) => insert(spot, name, args)
  if (SET_OPERATIONS.test(name)) {
    return (other: unknown) => callReader(spot, key, [withoutViews(other)])
  }
  const isKnown = spot.kind === 'array' || READERS.includes(key) || key in {}
  if (isKnown || !isBuiltIn(value)) return (...args: unknown[]) => callReader(spot, key, args)
  // It might change the frozen state, and tell nobody.
  return () =>
    refuse(
      `call ${name} on the view of a Map or Set: the store does not know that method`,
      'Call it on a copy, such as new Set(view), and assign the result.',
    )
}

/** `getOrInsert` or `getOrInsertComputed`. It gives a view, so that the result can be edited in turn. */
function insert(spot: Spot, method: string, [given, fallback]: unknown[]): unknown {
  const key = unwrapView(given)
  if (!hasChild(read(spot), key)) {
    const value = method === 'getOrInsert' ? fallback : (fallback as Method)(key)
    mutate(spot, 'set', [key, value], method)
  }
  return child(spot, key)
}

/** The other Set of a `union` or the like may hold views of rows, where the state holds the rows. */
function withoutViews(other: unknown): unknown {
  const plain = unwrapView(other)
  return plain instanceof Set ? new Set([...plain].map(unwrapView)) : plain
}

function callReader(spot: Spot, method: PropertyKey, args: unknown[]): unknown {
  const isMap = spot.kind === 'map'
  if (isMap && method === 'get') return child(spot, unwrapView(args[0]))

  let source = read(spot) as Map<unknown, unknown>
  if (isMap && (method === 'forEach' || MAP_ITERATORS.includes(method))) {
    source = new Map([...source.keys()].map((key) => [key, child(spot, key)]))
  }
  if (method !== 'forEach') {
    return (Reflect.get(source, method) as Method).apply(source, args.map(unwrapView))
  }
  const [visit, self] = args as [Method, unknown]
  return source.forEach((value, key) => visit.call(self, value, key, spot.view))
}

function refuse(attempt: string, fix: string): never {
  refuseArgument(`cannot ${attempt}. ${fix}`)
}
