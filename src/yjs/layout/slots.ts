import * as Y from 'yjs'
import { expectDepth, toLayer, type Layer } from './layers.js'
import { toPosition, type Position } from './positions.js'
import { expectStep } from './steps.js'

// The document is one Y.Map. An entry's key is `[format, slot, ...steps]` as JSON: the steps name
// a place, and the slot what the entry says of it. See docs/reference/yjs-format.md.

const FORMAT = 1

/** A leaf, or `REMOVED`. It hides whatever the place would inherit from above. */
export const VALUE = 'v'
export const POSITION = 'p'
/** With a stamp: a container or a text that a client made here. No two overwrite each other. */
export const BIRTH = 'b'
/** These two hold edits made before syncing began, which yield to all others. */
export const EARLY_VALUE = 'V'
export const EARLY_POSITION = 'P'
/** At the root, with a digest: the defaults of one version of the app. */
export const DEFAULTS = 'd'
/** At the root, with a digest and a time: when an edit was first made on top of those defaults. */
export const CLAIM = 'c'

export const REMOVED = ''

/** What the document holds under one key, and what that means. */
export interface Entry {
  readonly raw: unknown
  readonly layer?: Layer
  readonly text?: Y.Text
  readonly position?: Position
}

export function isEarly(slot: string): boolean {
  return slot === EARLY_VALUE || slot === EARLY_POSITION
}

/** The digest and the time in a claim's slot. The time is `Infinity` for any other slot. */
export function parseClaim(slot: string): [digest: string, time: number] {
  const [digest = '', spelled = ''] = slot[0] === CLAIM ? slot.slice(1).split('.') : []
  const time = parseInt(spelled, 36)
  return [digest, Number.isNaN(time) ? Infinity : time]
}

export function keyOf(slot: string, steps: readonly string[]): string {
  return JSON.stringify([FORMAT, slot, ...steps])
}

/** The slot and steps of a key, or the number of a later format. Throws if it is malformed. */
export function parseKey(key: string): [slot: string, steps: string[]] | number {
  const parts: unknown = JSON.parse(key)
  const [format, slot, ...steps] = Array.isArray(parts) ? (parts as unknown[]) : []
  if (typeof format === 'number' && format > FORMAT) return format
  expectDepth(steps.length)
  steps.forEach(expectStep)
  if (typeof slot !== 'string' || keyOf(slot, steps as string[]) !== key) {
    throw new Error('its key is malformed')
  }
  return [slot, steps as string[]]
}

/** Throws if the entry is malformed. */
export function parseEntry(slot: string, raw: unknown, depth: number): Entry {
  if (slot[0] === BIRTH && raw instanceof Y.Text) return { raw, text: raw }
  if (typeof raw !== 'string') throw new Error('it holds no JSON text')
  if (slot === POSITION || slot === EARLY_POSITION)
    return { raw, position: toPosition(JSON.parse(raw)) }
  if (slot[0] === CLAIM && depth === 0) return { raw }
  const isValue = slot === VALUE || slot === EARLY_VALUE
  if (isValue && raw === REMOVED) return { raw }
  const isDefault = slot[0] === DEFAULTS && depth === 0
  if (!isValue && !isDefault && slot[0] !== BIRTH) throw new Error('its slot is unknown')
  const json: unknown = JSON.parse(raw)
  // A new item's birth says where it goes, which saves an entry for each row.
  return slot[0] === BIRTH && Array.isArray(json) && Array.isArray(json[0])
    ? { raw, position: toPosition(json[0]), layer: toLayer(json[1], depth, 'edit') }
    : { raw, layer: toLayer(json, depth, isDefault ? 'defaults' : 'edit') }
}
