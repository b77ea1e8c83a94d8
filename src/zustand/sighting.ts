import { buildLike } from '../values/build.js'
import { childOf, hasChild, isFieldSame, keysOf, kindOf } from '../values/containers.js'
import { shallowEqual } from '../values/shallow-equal.js'
import type { Copies } from './copies.js'

/** The app's state as it was last seen. */
export interface Sighting {
  readonly state: unknown
  /** Its top-level fields, if it has fields. They are kept apart, as the app may assign to its state. */
  readonly fields: object | undefined
  readonly copy: unknown
}

export const UNSEEN: Sighting = { state: undefined, fields: undefined, copy: undefined }

/** Whether to look into a top-level field although it is the same object as before. */
export type Doubt = (key: unknown) => boolean

/** Copies `state`, looking only into the fields that are other objects than at the `last` sighting. */
export function look(copies: Copies, state: unknown, last: Sighting, doubt?: Doubt): Sighting {
  copies.beginLook()
  // An instance counts too, since Zustand's first `set` makes a plain object of it.
  if (Object.prototype.toString.call(state) !== '[object Object]') {
    return { state, fields: undefined, copy: copies.forStore(state, last.copy) }
  }
  const fields = { ...(state as object) }
  const isKnown = (key: unknown): boolean | undefined =>
    last.fields && isFieldSame(last.fields, fields, key) && !doubt?.(key)
  const copy = buildLike(
    fields,
    keysOf(fields).map((key) => {
      const before = childOf(last.copy, key)
      return [key, isKnown(key) ? before : copies.forStore(childOf(fields, key), before)]
    }),
  )
  return { state, fields, copy: shallowEqual(copy, last.copy) ? last.copy : copy }
}

/** The arguments of a `setState`, and what will be seen after it. */
interface Write {
  readonly update: unknown
  readonly replace: boolean
  readonly expected: Sighting
}

/** How to bring the app from the `last` sighting to the store's state `copy`. */
export function writeFor(copies: Copies, copy: unknown, last: Sighting): Write {
  const { fields: own } = last
  if (!own || kindOf(copy) !== 'object') {
    const state = copies.forApp(copy)
    return { update: state, replace: true, expected: { state, fields: undefined, copy } }
  }
  const changed = keysOf(copy)
    .filter((key) => !hasChild(own, key) || !isFieldSame(copy, last.copy, key))
    .map((key) => [key, copies.forApp(childOf(copy, key))] as const)
  const kept = keysOf(own).filter((key) => hasChild(copy, key))
  const fields = buildLike(own, [
    ...kept.map((key) => [key, childOf(own, key)] as const),
    ...changed,
  ])
  // Only what changed if possible, so that middleware which delays the call overwrites nothing else.
  const replace = kept.length < keysOf(own).length
  const update = replace ? { ...fields } : buildLike(own, changed)
  return { update, replace, expected: { state: last.state, fields, copy } }
}
