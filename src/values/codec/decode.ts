import { buildLike } from '../build.js'
import { isObject, type Fields } from '../containers.js'
import { ESCAPED_KEY, HOLE, SPARSE, SPECIALS, TEXT_TAG, VIEW_TAG } from './entries.js'
import { MOST_HOLES, MOST_LEVELS, MOST_SPARSE_LENGTH, tooDeep } from './limits.js'

const BEING_READ = -1

/** The classes that a text can name, which are looked up only once the name has been checked. */
const builtIns = globalThis as unknown as Record<string, new (...args: unknown[]) => unknown> & {
  Temporal: Record<string, { from(text: unknown): unknown }>
}

function check(isSound: unknown, fault = 'an entry is malformed'): asserts isSound {
  if (!isSound) throw new Error(fault)
}

/** Throws a TruthError for a value that is nested too deep, and any other error for bad text. */
export function decode(text: string): unknown {
  const parsed: unknown = JSON.parse(text)
  const table: unknown[] = Array.isArray(parsed) ? parsed : []
  /** For an entry that has been replaced by its value, one more than the levels in it. */
  const marks = new Int16Array(table.length)
  const mayHaveEscapes = text.includes('__proto__')
  let deepest = 0
  let sparseLength = 0

  function read(slot: unknown, depth: number): unknown {
    check(typeof slot === 'number')
    const entry = table[slot]
    if (entry === undefined) {
      check(slot !== HOLE && -1 - slot in SPECIALS)
      return SPECIALS[-1 - slot]
    }
    if (!isObject(entry) && !marks[slot]) return entry
    check(marks[slot] !== BEING_READ, 'an object holds itself')

    if (!marks[slot]) {
      if (depth > MOST_LEVELS) throw tooDeep([])
      const outside = deepest
      deepest = depth
      marks[slot] = BEING_READ
      table[slot] = Array.isArray(entry)
        ? readList(entry, depth)
        : readFields(entry as Fields, depth)
      marks[slot] = deepest - depth + 1
      deepest = outside
    }
    deepest = Math.max(deepest, depth + marks[slot]! - 1)
    if (deepest > MOST_LEVELS) throw tooDeep([])
    return table[slot]
  }

  /** What JSON.parse made becomes the value itself, which is far quicker than building another. */
  function readFields(object: Fields, depth: number): object {
    deepest = depth + 1
    for (const key of Object.keys(object)) object[key] = read(object[key], depth + 1)
    if (!mayHaveEscapes) return object
    const unescape = (key: string): string => (ESCAPED_KEY.test(key) ? key.replace('~', '') : key)
    return buildLike(
      object,
      Object.entries(object).map(([key, child]) => [unescape(key), child]),
    )
  }

  function readList(list: unknown[], depth: number): unknown {
    if (typeof list[0] === 'string') return readTagged(list as [string], depth)
    deepest = depth + 1
    if (list[0] === SPARSE) return readSparse(list as number[], depth)
    let holes = 0
    for (let at = 0; at < list.length; at++) {
      if (list[at] !== HOLE) list[at] = read(list[at], depth + 1)
      else if (delete list[at]) holes++
    }
    return holes > MOST_HOLES ? [...list] : list
  }

  function readSparse([, length, ...rest]: number[], depth: number): unknown[] {
    check(Number.isInteger(length))
    check((sparseLength += length!) <= MOST_SPARSE_LENGTH, 'its arrays with holes are too long')
    const items = new Array<unknown>(length!)
    if (length! - rest.length / 2 > MOST_HOLES) items.fill(undefined)
    for (const [at, slot] of pairsOf(rest)) {
      check(Number.isInteger(at) && at >= 0 && at < length!)
      items[at] = read(slot, depth + 1)
    }
    return items
  }

  function readTagged([tag, ...rest]: [string, ...unknown[]], depth: number): unknown {
    const [first, ...others] = rest
    if (tag === 'null') {
      return readFields(buildLike(Object.create(null), pairsOf(rest)) as Fields, depth)
    }
    if (tag === 'Set' || tag === 'Map') {
      deepest = depth + 1
      const parts = rest.map((slot) => read(slot, depth + 1))
      return tag === 'Set' ? new Set(parts) : new Map(pairsOf(parts))
    }
    if (typeof first === 'number') {
      const inner = read(first, depth + 1)
      deepest = depth
      if (tag === 'Object' && inner != null && !isObject(inner)) return Object(inner)
      // Given a number in place of a buffer, a typed array would take that much memory.
      check(VIEW_TAG.test(tag) && inner instanceof ArrayBuffer)
      return new builtIns[tag]!(inner, ...others)
    }
    check(typeof first === 'string')
    if (tag === 'BigInt') return BigInt(first)
    if (tag === 'ArrayBuffer') return fromBase64(first)
    check(tag === 'Date' || tag === 'RegExp' || TEXT_TAG.test(tag))
    const [name, member] = tag.split('.')
    return member ? builtIns.Temporal[member]!.from(first) : new builtIns[name!]!(...rest)
  }

  return read(table === parsed ? 0 : parsed, 0)
}

function pairsOf<T>(flat: T[]): [T, T][] {
  check(flat.length % 2 === 0)
  return Array.from({ length: flat.length / 2 }, (_, nth) => [flat[2 * nth]!, flat[2 * nth + 1]!])
}

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text)
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)).buffer
}
