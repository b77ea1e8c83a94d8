import { isObject, kindOf, type Fields } from '../containers.js'
import { MOST_HOLES, MOST_SPARSE_LENGTH } from './limits.js'

// The text is in the format of devalue: a JSON array with one entry for each distinct value, the
// root first. An entry names the values that it holds, its parts, by their slots in that array.

const GAP = /* @__PURE__ */ Symbol('hole')

/** These have no entry. Their slots are -1, -2 and so on. */
export const SPECIALS: unknown[] = [undefined, GAP, NaN, Infinity, -Infinity, -0]
export const HOLE = -2
/** Starts an array that is written as its length, and then pairs of index and slot. */
export const SPARSE = -7

export const VIEW_TAG = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/
export const TEXT_TAG = /^(URL|URLSearchParams|Temporal\.(Duration|Instant|(Plain|Zoned)\w+))$/

/** The key `__proto__` is written with a `~` in front, as is any key that looks like the result. */
export const ESCAPED_KEY = /^~*__proto__$/

/** How a value that holds others is written. */
export interface Layout {
  readonly parts: readonly unknown[]
  /** The key of each part, if that is not its position. */
  readonly keys?: readonly unknown[]
  /** The length of an array that is written as a sparse one. */
  readonly sparseLength?: number
  spell(slots: number[]): string
}

const quote = JSON.stringify
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** The entry of a value that holds no others, or `undefined` if it is no such value. */
export function spellLeaf(value: unknown): string | undefined {
  if (typeof value === 'bigint') return `["BigInt","${value}"]`
  if (!isObject(value)) return quote(value)
  const tag = tagOf(value)
  if (tag === 'Date') return quote([tag, Date.prototype.toJSON.call(value) ?? ''])
  if (tag === 'ArrayBuffer') return quote([tag, toBase64(new Uint8Array(value as ArrayBuffer))])
  if (tag !== 'RegExp') return TEXT_TAG.test(tag) ? quote([tag, String(value)]) : undefined
  const { source, flags } = value as RegExp
  return quote(flags ? [tag, source, flags] : [tag, source])
}

/** `undefined` for a value that holds no others, or cannot be saved. */
export function layoutOf(value: object): Layout | undefined {
  const kind = kindOf(value)
  if (kind === 'array') return layOutItems(value as unknown[])
  if (kind === 'object') return layOutFields(value as Fields)

  const tag = tagOf(value)
  const tagged = (parts: unknown[], ...rest: number[]): Layout => ({
    parts,
    spell: (slots) => quote([tag, ...slots, ...rest]),
  })
  if (tag === 'Set') return tagged([...(value as Set<unknown>)])
  if (tag === 'Map') return tagged([...(value as Map<unknown, unknown>)].flat())
  if (/^(Number|String|Boolean|BigInt)$/.test(tag)) {
    return { parts: [value.valueOf()], spell: (slots) => `["Object",${slots}]` }
  }
  if (!VIEW_TAG.test(tag)) return undefined
  // Node's Buffers share their memory with unrelated data, which must not be saved.
  const view = value as Uint8Array
  const { buffer, byteOffset, byteLength, length } =
    'readUInt8' in view ? new Uint8Array(view) : view
  const isWhole = byteLength === buffer.byteLength
  return isWhole ? tagged([buffer]) : tagged([buffer], byteOffset, length ?? byteLength)
}

function layOutItems(items: unknown[]): Layout {
  const { length } = items
  if (!items.includes(undefined)) return { parts: items, spell: quote }
  const keys: number[] = []
  // A longer one is refused, and so need not be gone through.
  if (length <= MOST_SPARSE_LENGTH) {
    // Where loading will fill the holes with `undefined`, that need not be spelled out.
    const gaps = items.reduce<number>((left, item) => left - Number(item !== undefined), length)
    items.forEach((item, at) => (item !== undefined || gaps <= MOST_HOLES) && keys.push(at))
    if (keys.length * 4 > length && gaps <= MOST_HOLES) {
      return { parts: Array.from(items, (item, at) => (at in items ? item : GAP)), spell: quote }
    }
  }
  return {
    parts: keys.map((at) => items[at]),
    keys,
    sparseLength: length,
    spell: (slots) => quote([SPARSE, length, ...slots.flatMap((slot, nth) => [keys[nth], slot])]),
  }
}

function layOutFields(object: Fields): Layout | undefined {
  const isListed = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(object, key)
  if (typeof object.then === 'function' || Object.getOwnPropertySymbols(object).some(isListed)) {
    return undefined
  }
  const keys = Object.keys(object)
  const spell = (slots: number[]): string => {
    const isBare = !Object.getPrototypeOf(object)
    let text = ''
    keys.forEach((key, at) => {
      const name = quote(key.endsWith('__') && ESCAPED_KEY.test(key) ? `~${key}` : key)
      text += isBare ? `,${name},${slots[at]}` : `${at > 0 ? ',' : ''}${name}:${slots[at]}`
    })
    return isBare ? `["null"${text}]` : `{${text}}`
  }
  return { parts: Object.values(object), keys, spell }
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 0x4000) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 0x4000))
  }
  return btoa(binary)
}
