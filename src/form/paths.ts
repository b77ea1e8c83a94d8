import { refuseArgument } from '../values/expect.js'
import type { AnyPath } from './path-types.js'

/** The way to a field. Indexes are text too, so that `0` and `'0'` are one place. */
export type Keys = readonly string[]

/** Wildcards are numbers, which no key is. */
export const ANY_KEY = 1
export const ANY_DEPTH = 2
export type Pattern = readonly (string | typeof ANY_KEY | typeof ANY_DEPTH)[]

/** The steps of dotted text, still escaped. `guests[0]` is read as `guests.0`. */
function split(text: string): string[] {
  if (!/[\\[]/.test(text)) return text === '' ? [] : text.split('.')
  const steps = ['']
  for (const [token, index] of text.matchAll(/\\[^]|\[(\d+)\]|[^]/g)) {
    if (token === '.' || index) steps.push(index ?? '')
    else steps[steps.length - 1] += token
  }
  return /^\[\d+\]/.test(text) ? steps.slice(1) : steps
}

const unescape = (step: string): string => step.replace(/\\([^])/g, '$1')

export function parsePath(path: AnyPath): Keys {
  if (typeof path === 'string') return split(path).map(unescape)
  if (Array.isArray(path) && path.every((key) => ['string', 'number'].includes(typeof key))) {
    return path.map(String)
  }
  refuseArgument("a field's path must be text such as 'address.city', or an array of keys.")
}

export function parsePattern(path: AnyPath): Pattern {
  if (typeof path !== 'string') return parsePath(path)
  return split(path).map((step) =>
    step === '*' ? ANY_KEY : step === '**' ? ANY_DEPTH : unescape(step),
  )
}

/** The text that `parsePath` reads as these keys. */
export function joinPath(keys: Keys): string {
  return keys.map((key) => key.replace(/[\\.[*]/g, '\\$&')).join('.')
}

/** An element id for a field. Ids cannot hold spaces, and two paths never share one. */
export function idOf(formId: string, keys: Keys): string {
  const safe = keys.map((key) => key.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`))
  return [formId, ...safe].join('-')
}

export const errorIdOf = (formId: string, keys: Keys): string => `${idOf(formId, keys)}--errors`
