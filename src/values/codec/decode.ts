import { buildLike } from '../build.js'
import { isObject, MOST_HOLES, type Fields } from '../containers.js'
import { MOST_LEVELS, MOST_SPARSE_LENGTH, tooDeep } from './limits.js'
import { TEXT_TAG, VIEW_TAG, type Format } from './tags.js'

/** By name in format 2. In format 1 their indexes are -1, -2 and so on. */
const SPECIALS = ['undefined', 'hole', 'NaN', 'Infinity', '-Infinity', '-0']
const HOLE = -2
/** Format 1's tag for "Array". */
const SPARSE = -7

/** What was put in front of a key: in format 1 of `__proto__`, and in format 2 of `$`. */
const ESCAPES = { 1: /^~(?=~*__proto__$)/, 2: /^\$(?=\$+$)/ }

const BEING_READ = -1

/** The classes that a text can name, which are looked up only once the name has been checked. */
const builtIns = globalThis as unknown as Record<string, new (...args: unknown[]) => unknown> & {
  Temporal: Record<string, { from(text: unknown): unknown }>
}

function check(isSound: unknown, fault = 'an entry is malformed'): asserts isSound {
  if (!isSound) throw new Error(fault)
}

/** Throws a TruthError for a value that is nested too deep, and any other error for bad text. */
export function decode(text: string, format: Format): unknown {
  const parsed: unknown = JSON.parse(text)
  const table = Array.isArray(parsed) ? parsed : []
  const mayHaveEscapes = text.includes(format === 1 ? '__proto__' : '$$"')
  const reader = new Reader(table, format === 1, mayHaveEscapes ? ESCAPES[format] : undefined)
  // In format 1 a root that has no entry, such as NaN, is a bare index.
  return reader.readSlot(format === 1 && table !== parsed ? parsed : 0, 0)
}

/** What JSON.parse made becomes the value itself, which is far quicker than building another. */
class Reader {
  readonly #table: unknown[]
  /** Whether a container holds indexes, as in format 1, rather than values. */
  readonly #isFlat: boolean
  readonly #escape: RegExp | undefined
  /** For each entry that has been decoded, how deep its value is nested, plus 1. */
  readonly #marks: Int16Array
  #deepest = 0
  #sparseLength = 0

  constructor(table: unknown[], isFlat: boolean, escape: RegExp | undefined) {
    this.#table = table
    this.#isFlat = isFlat
    this.#escape = escape
    this.#marks = new Int16Array(table.length)
  }

  readSlot(slot: unknown, depth: number): unknown {
    check(typeof slot === 'number')
    if (slot < 0 && this.#isFlat) return readSpecial(SPECIALS[-1 - slot])
    const mark = this.#marks[slot]
    check(mark !== undefined)
    check(mark !== BEING_READ, 'an object holds itself')
    if (mark) this.#reach(depth + mark - 1)
    else {
      const outside = this.#deepest
      this.#deepest = depth
      this.#marks[slot] = BEING_READ
      this.#table[slot] = this.#readEntry(this.#table[slot], depth)
      this.#marks[slot] = this.#deepest - depth + 1
      this.#reach(outside)
    }
    return this.#table[slot]
  }

  #reach(depth: number): number {
    if (depth > MOST_LEVELS) throw tooDeep([])
    if (depth > this.#deepest) this.#deepest = depth
    return depth
  }

  #readPart(part: unknown, depth: number): unknown {
    return this.#isFlat ? this.readSlot(part, depth) : this.#readEntry(part, depth)
  }

  #readEntry(entry: unknown, depth: number): unknown {
    if (!isObject(entry)) return entry
    if (Array.isArray(entry)) {
      const isTagged = this.#isFlat && (typeof entry[0] === 'string' || entry[0] === SPARSE)
      return isTagged ? this.#readTagged(entry, depth) : this.#readItems(entry, depth)
    }
    const fields = entry as Fields
    if (this.#isFlat || !Object.hasOwn(fields, '$')) return this.#readFields(fields, depth)
    check(Object.keys(fields).length === 1)
    const { $ } = fields
    if (Array.isArray($)) return this.#readTagged($, depth)
    return typeof $ === 'string' ? readSpecial($) : this.readSlot($, depth)
  }

  #readFields(object: Fields, depth: number): object {
    const inside = this.#reach(depth + 1)
    for (const key in object) {
      const part = object[key]
      if ((this.#isFlat || isObject(part)) && Object.hasOwn(object, key)) {
        object[key] = this.#readPart(part, inside)
      }
    }
    const escape = this.#escape
    if (!escape) return object
    const fields = Object.entries(object)
    return buildLike(
      object,
      fields.map(([key, child]) => [key.replace(escape, ''), child]),
    )
  }

  #readItems(list: unknown[], depth: number): unknown[] {
    const inside = this.#reach(depth + 1)
    let holes = 0
    for (let at = 0; at < list.length; at++) {
      const part = list[at]
      if (this.#isFlat && part === HOLE) holes += Number(delete list[at])
      else if (this.#isFlat || isObject(part)) list[at] = this.#readPart(part, inside)
    }
    return holes > MOST_HOLES ? [...list] : list
  }

  #readSparse([length, ...rest]: number[], depth: number): unknown[] {
    const inside = this.#reach(depth + 1)
    check(Number.isInteger(length))
    this.#sparseLength += length!
    check(this.#sparseLength <= MOST_SPARSE_LENGTH, 'its arrays with holes are too long')
    const items = new Array<unknown>(length!)
    if (length! - rest.length / 2 > MOST_HOLES) items.fill(undefined)
    for (const [at, part] of pairsOf(rest)) {
      check(Number.isInteger(at) && at >= 0 && at < length!)
      items[at] = this.#readPart(part, inside)
    }
    return items
  }

  #readTagged([tag, ...rest]: unknown[], depth: number): unknown {
    if (tag === SPARSE || tag === 'Array') return this.#readSparse(rest as number[], depth)
    check(typeof tag === 'string')
    if (tag === 'null') {
      return this.#readFields(buildLike(Object.create(null), pairsOf(rest)) as Fields, depth)
    }
    if (tag === 'Set' || tag === 'Map') {
      const inside = this.#reach(depth + 1)
      const parts = rest.map((part) => this.#readPart(part, inside))
      return tag === 'Set' ? new Set(parts) : new Map(pairsOf(parts))
    }
    if (tag !== 'Object' && !VIEW_TAG.test(tag)) return readLeaf(tag, rest)
    const inner = this.#readPart(this.#isFlat ? rest.shift() : rest.pop(), depth)
    if (tag === 'Object' && inner != null && !isObject(inner)) return Object(inner)
    // Given a number in place of a buffer, a typed array would take that much memory.
    check(tag !== 'Object' && inner instanceof ArrayBuffer)
    return new builtIns[tag]!(inner, ...rest)
  }
}

function readLeaf(tag: string, texts: unknown[]): unknown {
  const [first] = texts
  check(typeof first === 'string')
  if (tag === 'BigInt') return BigInt(first)
  if (tag === 'ArrayBuffer') return fromBase64(first)
  check(tag !== 'Date' || first === '' || !isNaN(Date.parse(first)), 'a date is malformed')
  check(tag === 'Date' || tag === 'RegExp' || TEXT_TAG.test(tag))
  const [name, member] = tag.split('.')
  return member ? builtIns.Temporal[member]!.from(first) : new builtIns[name!]!(...texts)
}

function readSpecial(name: string | undefined): number | undefined {
  check(name !== 'hole' && SPECIALS.includes(name!))
  return name === 'undefined' ? undefined : Number(name)
}

function pairsOf<T>(flat: T[]): [T, T][] {
  check(flat.length % 2 === 0)
  return Array.from({ length: flat.length / 2 }, (_, nth) => [flat[2 * nth]!, flat[2 * nth + 1]!])
}

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text)
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)).buffer
}
