import { isObject, type Kind } from '../../values/containers.js'
import { idOf } from '../../values/row-id.js'
import { decodeLeaf, encodeLeaf } from './leaves.js'

// A step names a child in a way that no move changes. Its first character says how.

/** An object's field, by its name. */
export const FIELD = '.'
/** A row of an array or Set, by its id. */
const ROW = '#'
/** A Map's entry or a Set's member, by its key. */
export const KEY = '='
/** Any other item, by a name that its writer made up. */
export const ITEM = '~'

const STEPS_OF: Record<Kind, string> = {
  object: FIELD,
  array: ROW + ITEM,
  map: KEY,
  set: ROW + KEY + ITEM,
}

export function isStepOf(kind: Kind, step: string): boolean {
  return step !== '' && STEPS_OF[kind].includes(step[0]!)
}

/** The step that every client gives to this child. An item without an id has none. */
export function naturalStep(kind: Kind, key: unknown, value: unknown): string | undefined {
  if (kind === 'object') return typeof key === 'string' ? FIELD + key : undefined
  if (kind === 'map') return isObject(key) ? undefined : spell(KEY, key)
  const id = idOf(value)
  if (id !== undefined) return spell(ROW, id)
  return kind === 'set' ? spell(KEY, value) : undefined
}

function spell(prefix: string, leaf: unknown): string | undefined {
  const json = encodeLeaf(leaf)
  return json === undefined ? undefined : prefix + JSON.stringify(json)
}

export function keyOfStep(step: string): unknown {
  return decodeLeaf(JSON.parse(step.slice(1)))
}

/** Throws unless `step` came from a well-behaved client. A key has one spelling only. */
export function expectStep(step: unknown): asserts step is string {
  const isSound =
    typeof step === 'string' && (step[0] !== KEY || spell(KEY, keyOfStep(step)) === step)
  if (!isSound) throw new Error('it has a malformed step')
}

/** A point, a range or a colour, whose numbers are known by their index. */
export function isTuple(list: unknown): list is readonly number[] {
  if (!Array.isArray(list) || list.length < 2 || list.length > 4) return false
  return list.every((item) => typeof item === 'number')
}

/** Whether an item was written as part of such a list, and not added to it later. */
export function isIndexStep(step: string): boolean {
  return step[0] === ITEM && step.length === 2
}

/** Whether a number came by an edit that changed its list's length. A stamp has a dot in it. */
export function isStampStep(step: string): boolean {
  return step.includes('.')
}

/** Whether one update made both items. They then have indexes, or one stamp and its repeat. */
export function wereAddedTogether(first: string, second: string): boolean {
  return (isIndexStep(first) && isIndexStep(second)) || second === `${first}.1`
}
