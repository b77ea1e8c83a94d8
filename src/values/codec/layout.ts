import { isObject, kindOf, MOST_HOLES, type Fields } from '../containers.js'
import { MOST_SPARSE_LENGTH } from './limits.js'
import { DOLLARS, TEXT_TAG, VIEW_TAG } from './tags.js'

/** How a value that holds others is written. */
export interface Layout {
  /** A new array of the values that it holds. */
  readonly parts: unknown[]
  /** The key of each part, if that is not its position. */
  readonly keys?: readonly unknown[]
  /** A plain object or a full array has none. */
  readonly tag?: string
  /** The numbers that follow the tag. */
  readonly sizes?: number[]
}

export const quote = (value: unknown): string => JSON.stringify(value)

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether `JSON.stringify` writes this primitive so that it comes back. */
export function isJsonLeaf(value: unknown): boolean {
  return typeof value === 'number'
    ? Number.isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null
}

/** The text of a value that holds no others, or `undefined` if it is no such value. */
export function spellLeaf(value: unknown): string | undefined {
  if (isJsonLeaf(value)) return quote(value)
  const $ = describeLeaf(value)
  return $ && quote({ $ })
}

function describeLeaf(value: unknown): string | string[] | undefined {
  if (value === undefined || typeof value === 'number') return value === 0 ? '-0' : String(value)
  if (typeof value === 'bigint') return ['BigInt', String(value)]
  const tag = isObject(value) ? tagOf(value) : ''
  if (tag === 'Date') return [tag, Date.prototype.toJSON.call(value) ?? '']
  if (tag === 'ArrayBuffer') return [tag, toBase64(new Uint8Array(value as ArrayBuffer))]
  if (tag === 'RegExp') return [tag, (value as RegExp).source, (value as RegExp).flags]
  return TEXT_TAG.test(tag) ? [tag, String(value)] : undefined
}

/** `undefined` for a value that holds no others, or cannot be saved. */
export function layoutOf(value: object): Layout | undefined {
  const kind = kindOf(value)
  if (kind === 'array') return layOutItems(value as unknown[])
  if (kind === 'object') return layOutFields(value as Fields)

  const tag = tagOf(value)
  if (tag === 'Set') return { tag, parts: [...(value as Set<unknown>)] }
  if (tag === 'Map') return { tag, parts: [...(value as Map<unknown, unknown>)].flat() }
  if (/^(Number|String|Boolean|BigInt)$/.test(tag))
    return { tag: 'Object', parts: [value.valueOf()] }
  if (!VIEW_TAG.test(tag)) return undefined
  // Node's Buffers share their memory with unrelated data, which must not be saved.
  const view = value as Uint8Array
  const { buffer, byteOffset, byteLength, length } =
    'readUInt8' in view ? new Uint8Array(view) : view
  return { tag, parts: [buffer], sizes: [byteOffset, length ?? byteLength] }
}

function layOutItems(items: unknown[]): Layout {
  const { length } = items
  if (!items.includes(undefined)) return { parts: [...items] }
  const keys: number[] = []
  // A longer one is refused, and so need not be gone through.
  if (length <= MOST_SPARSE_LENGTH) {
    // Where loading will fill the holes with `undefined`, that need not be spelled out.
    const gaps = items.reduce<number>((left, item) => left - Number(item !== undefined), length)
    items.forEach((item, at) => (item !== undefined || gaps <= MOST_HOLES) && keys.push(at))
  }
  return { tag: 'Array', sizes: [length], keys, parts: keys.map((at) => items[at]) }
}

function layOutFields(object: Fields): Layout | undefined {
  const isListed = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(object, key)
  if (typeof object.then === 'function' || Object.getOwnPropertySymbols(object).some(isListed)) {
    return undefined
  }
  const tag = Object.getPrototypeOf(object) ? undefined : 'null'
  return { tag, keys: Object.keys(object), parts: Object.values(object) }
}

/** Whether `JSON.stringify` writes this container as `spellLayout` does, given the same of its parts. */
export function isJsonLayout(value: object, { tag, keys }: Layout): boolean {
  return !tag && !('toJSON' in value) && !keys?.some(isDollars)
}

function isDollars(key: unknown): boolean {
  return (key as string)[0] === '$' && DOLLARS.test(key as string)
}

/** The text of a container, given the `texts` of its parts. */
export function spellLayout({ tag, keys, sizes = [] }: Layout, texts: string[]): string {
  const nameOf = (key: unknown): string => quote(isDollars(key) ? `$${key}` : key)
  const parts = keys ? texts.map((text, at) => nameOf(keys[at]) + (tag ? ',' : ':') + text) : texts
  if (tag) return `{"$":[${join([quote(tag), ...sizes.map(String), ...parts])}]}`
  return keys ? `{${join(parts)}}` : `[${join(parts)}]`
}

/** A long text is concatenated, which shares its pieces. `join` would copy them at every level. */
export function join(texts: string[]): string {
  const isLong = texts.reduce((length, text) => length + text.length, 0) > 10_000
  return isLong ? texts.reduce((all, text) => `${all},${text}`) : texts.join()
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 0x4000) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 0x4000))
  }
  return btoa(binary)
}
