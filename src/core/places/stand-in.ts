import { kindOf, type Fields, type Kind } from '../../values/containers.js'
import { indexOfId } from '../../values/id-table.js'
import { callMethod, type Method } from './call-method.js'
import { BY_ID, READ, type Trace } from './trace.js'

/** Beyond this, as in a loop within a loop, containers are wholly read rather than fill the memory. */
const MOST_READS = 5e5

/** A value that only a selector which hands it on, or reads further from it, can return. */
function createProbe(read: Read): object {
  const get = (_: object, key: PropertyKey): unknown =>
    key === READ ? read : createProbe(new Read(read.trace, undefined, read, key))
  return new Proxy({}, { get })
}

/** One step that a selector took, and the traps of the stand-in that it got for it. */
export class Read implements ProxyHandler<object> {
  // Declared, not defined, so that each of the many reads sets its fields once.
  declare readonly trace: Trace
  declare readonly value: unknown
  declare readonly kind: Kind | undefined
  declare readonly parent: Read | undefined
  declare readonly key: unknown
  /** It was only met by going through its list, so what is read of it is read of every item. */
  declare isItem: boolean
  /** It was first met by going through a list, or lies inside something that was. */
  declare readonly isListed: boolean
  /** The selector holds the real value or has seen all of it, so any change in it matters. */
  declare isWhole: boolean
  /** How often the selector got the stand-in without then looking into it. */
  held = 0
  #standIn: unknown
  /** The step that leads to this list's rows by id. */
  #rows: Read | undefined
  /** The first read of each container in it, whose stand-in is shared to stay identical to itself. */
  #only: { key: unknown; read: Read } | undefined
  #items: Read[] | undefined
  #fields: Map<unknown, Read> | undefined

  constructor(trace: Trace, value: unknown, parent?: Read, key?: unknown, isItem = false) {
    this.trace = trace
    this.value = value
    this.kind = kindOf(value)
    this.parent = parent
    this.key = key
    this.isItem = isItem
    this.isListed = isItem || !!parent?.isListed
    this.isWhole = !this.kind || trace.isReal || !!trace.exposed?.has(value)
  }

  /** Notes this read, and returns what the selector gets for it: a stand-in or the value itself. */
  handOut(): unknown {
    const { trace } = this
    if (trace.reads.push(this) - 1 === trace.probeAt) return createProbe(this)
    if (this.isWhole) return (!trace.isReal && this.#standIn) || this.value
    this.held++
    // The target is not the value: a Proxy over a frozen object must return that object's values.
    return (this.#standIn ??= new Proxy(this.kind === 'array' ? [] : this, this))
  }

  /** Hands out `value`, which this container holds under `key`. */
  child(key: unknown, value: unknown, isItem?: boolean): unknown {
    return this.#open(key, new Read(this.trace, value, this, key, isItem))
  }

  /** Hands out what `byId` finds in this list. */
  row(id: unknown): unknown {
    const { trace } = this
    const list = this.value as unknown[]
    const index = indexOfId(list, id)
    const row = index < 0 ? undefined : list[index]
    if (trace.lists === 'place') return row && this.child(index, row)
    return this.#open(
      index,
      new Read(trace, row, (this.#rows ??= new Read(trace, list, this, BY_ID)), id),
    )
  }

  #open(key: unknown, read: Read): unknown {
    if (this.held) this.held--
    if (this.trace.lists === 'place') return read.handOut()
    // What is no container has no columns.
    if ((read.isItem && !read.kind) || this.trace.reads.length > MOST_READS) this.whole()
    if (this.isWhole) return read.value
    const first = read.kind ? this.#firstUnder(key, read) : read
    if (first.parent !== read.parent) {
      // One stand-in cannot tell whether it is read by its id or by its index.
      read.isWhole = first.isWhole = true
      read.#standIn = first.#standIn
      return read.handOut()
    }
    first.isItem &&= read.isItem
    first.isWhole ||= read.isWhole
    return first.handOut()
  }

  #firstUnder(key: unknown, read: Read): Read {
    // Most containers are only passed through, and need no table.
    this.#only ??= { key, read }
    if (this.#only.key === key) return this.#only.read
    if (typeof key === 'number') return ((this.#items ??= [])[key] ??= read)
    const first = (this.#fields ??= new Map<unknown, Read>()).get(key) ?? read
    this.#fields.set(key, first)
    return first
  }

  /** The real value, which from now on counts as wholly read. */
  whole(): object {
    this.isWhole = true
    return this.value as object
  }

  get(_: object, key: PropertyKey, standIn: object): unknown {
    if (key === READ) return this
    const { kind } = this
    const value = (this.value as Fields)[key]
    // `kindOf` asks this of every plain object; a change of kind wakes a watcher anyway.
    if (key === '$$typeof' && value === undefined) return value
    if (kind === 'object') return this.child(key, value)
    if (typeof value === 'function' && key !== 'constructor') {
      return (...args: unknown[]) => callMethod(this, standIn, String(key), value as Method, args)
    }
    if (kind === 'array') return this.child(asIndex(key), value)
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
    return Object.getPrototypeOf(this.value) as object | null
  }
}

/** An array's index as a number, where a Proxy spells it as text. */
function asIndex(key: PropertyKey): PropertyKey {
  return typeof key === 'string' && `${+key >>> 0}` === key ? +key : key
}
