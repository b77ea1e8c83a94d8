import { defaultStringifyOperations, DevalueError, parse, stringify } from 'devalue'
import type { Fields } from '../containers.js'
import { TruthError } from '../truth-error.js'
import { putChild } from '../build.js'
import { refuseDeep, tooDeep } from './depth.js'

// devalue refuses the key `__proto__`. It is written with a `~` in front, and so is any key that
// could be mistaken for the result.
const needsEscape = (key: unknown): key is string =>
  typeof key === 'string' && key.endsWith('__proto__') && /^~*__proto__$/.test(key)

/** V8 hashes longer strings by length alone, which would make looking for repeats quadratic. */
const LONGEST_SHARED_STRING = 16_000

function shapeOf(value: object): ReturnType<typeof defaultStringifyOperations.shapeOf> {
  const shape = defaultStringifyOperations.shapeOf(value)
  if (!('keys' in shape) || !shape.keys.some(needsEscape)) return shape
  return { ...shape, keys: shape.keys.map((key) => (needsEscape(key) ? `~${key}` : key)) }
}

function get(object: Fields, key: string | number): unknown {
  return object[needsEscape(key) ? key.slice(1) : key]
}

function set(object: Fields, key: string | number, value: unknown): void {
  if (needsEscape(key)) putChild(object, key.slice(1), value)
  else object[key] = value
}

function identify(value: unknown): unknown {
  return typeof value === 'string' && value.length > LONGEST_SHARED_STRING ? {} : value
}

/** One line of JSON that `decode` turns back into `value`, Dates, Maps and the like included. */
export function encode(value: unknown): string {
  refuseDeep(value)
  try {
    return stringify(value, undefined, { operations: { shapeOf, get, identify } })
  } catch (cause) {
    const path = cause instanceof DevalueError ? cause.path.replace(/^\./, '') : ''
    const what = cause instanceof DevalueError ? describe(cause.value) : String(cause)
    throw new TruthError(
      'UNSAVABLE_VALUE',
      `cannot save ${path || 'the state'}: ${what}. Keep plain data there, or leave it out of what is saved.`,
      { cause },
    )
  }
}

/** Throws a TruthError for a value that is nested too deep, and any other error for bad text. */
export function decode(text: string): unknown {
  let value: unknown
  try {
    value = parse(text, undefined, { operations: { set } })
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep([]) : error
  }
  refuseDeep(value)
  return value
}

function isStackOverflow(error: unknown): boolean {
  return /call stack|too much recursion/i.test(String(error))
}

function describe(value: unknown): string {
  if (typeof value !== 'object') return `it is a ${typeof value}`
  const name = value?.constructor?.name
  return name && name !== 'Object'
    ? `it is an instance of ${name}`
    : 'it has a symbol for a key, or a then method'
}
