import { isObject } from '../../values/containers.js'
import type { Equals } from '../types.js'

const stamps = new WeakMap<object, object>()

/** Stands for a state in a cache key, without keeping that state alive. */
function stampOf(state: unknown): unknown {
  if (!isObject(state)) return state
  let stamp = stamps.get(state)
  if (!stamp) stamps.set(state, (stamp = {}))
  return stamp
}

export const NONE: unique symbol = Symbol()

/** The latest result, which is returned in place of an equal one. */
export interface Latest<V> {
  value: V | typeof NONE
}

/**
 * Makes `selector` run once per state, and keeps its result's identity while it is equal.
 * Selectors that succeed one another share `latest` to keep that identity between them.
 */
export function cacheSelector<T, V>(
  selector: (state: T) => V,
  equals: Equals<V>,
  latest: Latest<V> = { value: NONE },
): (state: T) => V {
  let stamp: unknown = NONE
  let value: V
  return (state) => {
    const nextStamp = stampOf(state)
    if (!Object.is(stamp, nextStamp)) {
      const next = selector(state)
      const known = stamp === NONE ? latest.value : value
      latest.value = value = known !== NONE && equals(known, next) ? known : next
      stamp = nextStamp
    }
    return value
  }
}
