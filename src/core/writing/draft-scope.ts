import type { Immer } from 'immer'
import { isObject, type Fields } from '../../values/containers.js'

/**
 * Immer's record of the `produce` call that made `draft`, if that was a call of `immer`. It is found by
 * what it holds, since the names of Immer's fields differ between its builds.
 */
export function scopeOf(draft: unknown, immer: Immer): object | undefined {
  const state = (draft as Fields)[Symbol.for('immer-state')] ?? {}
  return Object.values(state).find((part) => isObject(part) && Object.values(part).includes(immer))
}
