import { isObject, kindOf, type Fields } from '../values/containers.js'
import { DEEPEST, walkedKind } from '../values/diff/contents.js'

// The extension's own serializer has no BigInt and turns functions into stubs, and the text of
// the persist codec is a flat table that nobody could inspect. So JSON stays as it is, and any
// other value becomes an object with one `$` key.

/** Keys that would pass for a tag, or that the extension's serializer acts on. */
const SPECIAL_KEY = /^\$|^__proto__$|^__serializedType__$/
const MOST_FIELDS_SHOWN = 20

export function toJson(root: unknown, nameOf: (value: unknown) => string): unknown {
  /** The containers on the way here, and those met before that hold a cycle. */
  const unrepeatable = new Set<unknown>()
  let cycles = 0

  function convert(value: unknown, depth: number): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (value === undefined) return { $undefined: true }
    if (typeof value === 'bigint') return { $BigInt: String(value) }
    if (Object.is(value, -0)) return { $Number: '-0' }
    if (typeof value === 'number') return Number.isFinite(value) ? value : { $Number: `${value}` }
    if (isPlainDate(value)) return { $Date: value.toJSON() ?? 'invalid' }
    if (!walkedKind(value)) return { $ref: nameOf(value), ...previewOf(value) }
    if (unrepeatable.has(value) || depth > DEEPEST) {
      cycles++
      return { $ref: nameOf(value) }
    }

    const cyclesBefore = cycles
    unrepeatable.add(value)
    const json = convertContainer(value, (child) => convert(child, depth + 1))
    if (cycles === cyclesBefore) unrepeatable.delete(value)
    return json
  }

  return convert(root, 0)
}

function convertContainer(container: unknown, convert: (child: unknown) => unknown): unknown {
  const convertPair = (pair: unknown[]): unknown => pair.map(convert)
  if (Array.isArray(container)) return Array.from(container, convert)
  if (container instanceof Set) return { $Set: Array.from(container, convert) }
  if (container instanceof Map) return { $Map: Array.from(container, convertPair) }

  const object = container as Fields
  const json: Fields = {}
  for (const key of Object.keys(object)) json[escapeKey(key)] = convert(object[key])
  const symbols = Object.getOwnPropertySymbols(object)
  if (symbols.length > 0) json.$symbols = symbols.map((key) => convertPair([key, object[key]]))
  if (!Object.getPrototypeOf(object)) json.$prototype = null
  return json
}

function escapeKey(key: string): string {
  return SPECIAL_KEY.test(key) ? `$${key}` : key
}

/** A subclass has more to it than its time. */
function isPlainDate(value: unknown): value is Date {
  return value instanceof Date && kindOf(Object.getPrototypeOf(value)) === 'object'
}

/** Something to recognise an opaque value by. It is never read back, and runs no getter. */
function previewOf(value: unknown): { preview?: unknown } {
  if (!isObject(value) || ArrayBuffer.isView(value)) return {}
  if (value instanceof RegExp || value instanceof Error) return { preview: String(value) }
  const fields = Object.keys(value)
    .slice(0, MOST_FIELDS_SHOWN)
    .map((key) => [escapeKey(key), Object.getOwnPropertyDescriptor(value, key)?.value])
    .filter(([, field]) => ['string', 'number', 'boolean'].includes(typeof field))
  return fields.length > 0 ? { preview: Object.fromEntries(fields) } : {}
}
