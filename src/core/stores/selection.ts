import { isObject } from '../../values/containers.js'
import type { Equals } from './types.js'

const stamps = new WeakMap<object, object>()

/** Stands for a state in a cache key, without keeping that state alive. */
function stampOf(state: unknown): unknown {
  if (!isObject(state)) return state
  let stamp = stamps.get(state)
  if (!stamp) stamps.set(state, (stamp = {}))
  return stamp
}

export const NONE: unique symbol = Symbol()

/** Runs a selector once per state, and keeps its result's identity while it is equal. */
export class Selection<T, V> {
  // Declared, not defined, so that each render sets the fields once.
  declare readonly selector: (state: T) => V
  /** What the latest run gave, and what is given out for it: that, or an earlier result that is equal. */
  declare result: V | typeof NONE
  declare kept: V | typeof NONE
  declare private readonly equals: Equals<V>
  declare private stamp: unknown

  /** A hook makes one for each closure, and hands each what the last one `kept`. */
  constructor(selector: (state: T) => V, equals: Equals<V>, kept: V | typeof NONE) {
    this.selector = selector
    this.equals = equals
    this.result = this.stamp = NONE
    this.kept = kept
  }

  read(state: T): V {
    const stamp = stampOf(state)
    if (!Object.is(stamp, this.stamp)) {
      const { selector, equals, kept } = this
      const result = (this.result = selector(state))
      if (kept === NONE || !equals(kept, result)) this.kept = result
      this.stamp = stamp
    }
    return this.kept as V
  }

  /** Has the next read run the selector, even on the same state. */
  forget(): void {
    this.stamp = NONE
  }
}
