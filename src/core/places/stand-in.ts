import { isObject, kindOf, type Fields } from '../../values/containers.js'
import type { Path } from '../../values/path.js'

/** One step that a selector took. Reading the same key twice makes two. */
export interface Read {
  readonly parent: Read | undefined
  readonly key: unknown
  readonly value: unknown
  /** The selector read a key of this container. */
  isOpened: boolean
  /** The selector holds the real value or has seen all of it, so any change in it matters. */
  isWhole: boolean
}

/** One run of a selector on stand-ins. */
export interface Trace {
  readonly reads: Read[]
  /** Hand out stand-ins even from a container that is listed or iterated. */
  readonly followsItems?: boolean
  /** Hand out real values: inside a method's callback, where they meet the real items. */
  isReal?: boolean
  /** The one object that is handed out as it is. */
  readonly exposed?: unknown
  /** The index of the read to answer with a probe. */
  readonly probeAt?: number
}

const READ = Symbol.for('truth-store.read')

/** The read behind a stand-in, or `undefined` for any other value. */
export function readBehind(value: unknown): Read | undefined {
  return isObject(value) ? (value as { [READ]?: Read })[READ] : undefined
}

/** The real value behind a stand-in, which from now on counts as wholly read. */
export function realValue(value: unknown): unknown {
  const read = readBehind(value)
  if (!read) return value
  read.isWhole = true
  return read.value
}

export function pathOf(read: Read): Path {
  return read.parent ? [...pathOf(read.parent), read.key] : []
}

/** Notes a read, and returns what the selector gets for it: a stand-in or the value itself. */
export function noteRead(trace: Trace, value: unknown, parent?: Read, key?: unknown): unknown {
  const isWhole = !kindOf(value) || !!trace.isReal || value === trace.exposed
  const read: Read = { parent, key, value, isOpened: false, isWhole }
  if (trace.reads.push(read) - 1 === trace.probeAt) return createProbe(read)
  // The target is a stand-in: a Proxy over a frozen object must return that object's own values.
  return isWhole ? value : new Proxy(Array.isArray(value) ? [] : {}, new Traps(trace, read))
}

/** A value that only a selector which hands it on, or reads further from it, can return. */
function createProbe(read: Read): object {
  const get = (_: object, key: PropertyKey): unknown =>
    key === READ ? read : createProbe({ ...read, parent: read, key, value: undefined })
  return new Proxy({}, { get })
}

class Traps implements ProxyHandler<object> {
  readonly #trace: Trace
  readonly #read: Read

  constructor(trace: Trace, read: Read) {
    this.#trace = trace
    this.#read = read
  }

  get(_: object, key: PropertyKey, standIn: object): unknown {
    const read = this.#read
    if (key === READ) return read
    const container = read.value
    const value = (container as Fields)[key]
    // `kindOf` asks this of every plain object; a change of kind wakes a watcher anyway.
    if (key === '$$typeof' && value === undefined) return value

    const kind = kindOf(container)
    if (typeof value === 'function' && kind !== 'object' && key !== 'constructor') {
      return (...args: unknown[]) => this.#call(key, args.map(realValue), standIn)
    }
    if (kind === 'object' || kind === 'array') return this.#child(key, value)
    this.#whole()
    return value
  }

  has(_: object, key: PropertyKey): boolean {
    return key in this.#whole()
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.#whole())
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const real = Reflect.getOwnPropertyDescriptor(this.#whole(), key)
    // A Proxy may report a key as fixed only if its target has it so, as an array has `length`.
    return real && { ...real, writable: true, configurable: !Object.hasOwn(target, key) }
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.#read.value as object)
  }

  #whole(): object {
    this.#read.isWhole = true
    return this.#read.value as object
  }

  #child(key: unknown, value: unknown): unknown {
    const read = this.#read
    read.isOpened = true
    return read.isWhole && !this.#trace.followsItems
      ? value
      : noteRead(this.#trace, value, read, key)
  }

  #call(key: PropertyKey, args: unknown[], standIn: object): unknown {
    const trace = this.#trace
    const container = this.#read.value as Record<PropertyKey, (...args: unknown[]) => unknown>
    const method = container[key] as (...args: unknown[]) => unknown
    if (key === 'get') return this.#child(args[0], method.apply(container, args))

    this.#whole()
    // Searches run on the real items: they are far faster so, and may compare by identity.
    const isSearch = /^find|ndexOf$|^includes$/.test(String(key))
    if (trace.followsItems && Array.isArray(container) && !isSearch) {
      return method.apply(standIn, args)
    }
    const findsItem = key === 'find' || key === 'findLast'
    const wasReal = trace.isReal
    trace.isReal = true
    try {
      if (!findsItem) return method.apply(container, args)
      const index = container[`${key}Index`]?.(...args) as number
      trace.isReal = wasReal
      return index < 0 ? undefined : this.#child(`${index}`, container[index])
    } finally {
      trace.isReal = wasReal
    }
  }
}
