import { isObject, type Fields, type Kind } from '../../values/containers.js'

export type Selector = (state: unknown) => unknown
export type Method = (...args: unknown[]) => unknown

/** One run of a selector on stand-ins. */
export interface Run {
  /**
   * Whether the selector has returned. A memoiser may keep a stand-in, and give it out in place of a real
   * result that is equal, as reselect's `resultEqualityCheck` does. So from then on it shows another class.
   */
  isOver?: boolean
}

/** The key under which a stand-in's Proxy gives the `StandIn` behind it. */
export const STAND_IN: unique symbol = Symbol.for('truth-store.read')

/** The `StandIn` behind a Proxy, or `undefined` for any other value. */
export function standInBehind(value: unknown): StandIn | undefined {
  return isObject(value) ? (value as { [STAND_IN]?: StandIn })[STAND_IN] : undefined
}

/** The real value behind a stand-in, which the selector has then seen whole. */
export function realValue(value: unknown): unknown {
  return standInBehind(value)?.whole() ?? value
}

/**
 * What a selector reads in place of one container of the state. This class sorts all that the selector
 * can do into a few kinds. One subclass uses them to find a place, and one to record a watcher.
 */
export abstract class StandIn implements ProxyHandler<object> {
  // Declared, not defined, so that each of the many stand-ins sets its fields once.
  declare readonly value: object
  declare readonly kind: Kind
  /** What the selector is given. */
  declare readonly proxy: object
  abstract readonly run: Run

  constructor(value: object, kind: Kind) {
    this.value = value
    this.kind = kind
    // The target is not the value: a Proxy over a frozen object must return that object's values.
    this.proxy = new Proxy(kind === 'array' ? [] : this, this)
  }

  /** The selector reads `value` under `key`. Returns what it gets. */
  abstract child(key: unknown, value: unknown): unknown
  /** The selector asks `byId` for a row of this list. Returns what it gets. */
  abstract row(id: unknown, idKey: PropertyKey): unknown
  /** The selector looks at the container as a whole, as `Object.keys` does. Returns the real one. */
  abstract whole(): object
  /** The selector calls a method of this list, Map or Set that does more than look up one key. */
  abstract call(name: string, method: Method, args: unknown[]): unknown

  get(_: object, key: PropertyKey): unknown {
    if (key === STAND_IN) return this
    if (this.run.isOver && key === 'constructor') return StandIn
    if (this.run.isOver && key === Symbol.toStringTag) return 'StandIn'
    const value = (this.value as Fields)[key]
    // `kindOf` asks this of every plain object; a change of kind wakes a watcher anyway.
    if (key === '$$typeof' && value === undefined) return value
    if (this.kind === 'object') return this.child(key, value)
    if (typeof value === 'function' && key !== 'constructor') {
      return (...args: unknown[]) => callMethod(this, String(key), value as Method, args)
    }
    if (this.kind === 'array') return this.child(asIndex(key), value)
    this.whole()
    return value
  }

  has(_: object, key: PropertyKey): boolean {
    return key in this.whole()
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.whole())
  }

  getOwnPropertyDescriptor(_: object, key: PropertyKey): PropertyDescriptor | undefined {
    const real = Object.getOwnPropertyDescriptor(this.whole(), key)
    // A Proxy may report a key as fixed only if its target has it so, as an array has `length`.
    const isFixed = this.kind === 'array' && key === 'length'
    return real && { ...real, writable: true, configurable: !isFixed }
  }

  getPrototypeOf(): object | null {
    if (this.run.isOver) return StandIn.prototype
    return Object.getPrototypeOf(this.value) as object | null
  }
}

/** The methods of a list that stop at the item that decides. */
export const SEARCHES = /^(find|some|every)/
const TESTS_IDENTITY = /^(indexOf|lastIndexOf|includes|has)$/

function callMethod(standIn: StandIn, name: string, method: Method, args: unknown[]): unknown {
  if (name === 'at') return method.apply(standIn.proxy, args)
  if (TESTS_IDENTITY.test(name)) return method.apply(standIn.whole(), args.map(realValue))
  if (name !== 'get') return standIn.call(name, method, args)
  const key = realValue(args[0])
  return standIn.child(key, method.call(standIn.value, key))
}

/** Runs one of the `SEARCHES` on `list`. What `find` gives is what `found` makes of its index. */
export function search(
  list: object,
  name: string,
  test: (item: unknown, index: number) => unknown,
  found: (index: number, item: unknown) => unknown,
): unknown {
  // V8 goes through a frozen array many times slower than it copies one.
  const items = [...(list as unknown[])]
  const givesItem = name === 'find' || name === 'findLast'
  const result = (items[(givesItem ? `${name}Index` : name) as never] as Method).call(items, test)
  return givesItem ? found(result as number, items[result as number]) : result
}

/** An array's index as a number, where a Proxy spells it as text. */
function asIndex(key: PropertyKey): PropertyKey {
  return typeof key === 'string' && `${+key >>> 0}` === key ? +key : key
}
