import { isObject } from '../../values/containers.js'
import type { Equals } from './types.js'

const stamps = new WeakMap<object, number>()
let lastStamp = 0

/**
 * Stands for a state in a cache key, without keeping that state alive. It is a number, since a new
 * object that thousands of selections point to is slow to store and to collect.
 */
function stampOf(state: object): number {
  let stamp = stamps.get(state)
  if (!stamp) stamps.set(state, (stamp = ++lastStamp))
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
  /** The state of the latest run if that was a primitive, and otherwise its stamp. */
  declare private key: unknown
  declare private isStamp: boolean

  /** A hook makes one for each closure, and hands each what the last one `kept`. */
  constructor(selector: (state: T) => V, equals: Equals<V>, kept: V | typeof NONE) {
    this.selector = selector
    this.equals = equals
    this.result = this.key = NONE
    this.isStamp = false
    this.kept = kept
  }

  read(state: T): V {
    const isStamp = isObject(state)
    const key = isStamp ? stampOf(state) : state
    if (!Object.is(key, this.key) || isStamp !== this.isStamp) {
      const { selector, equals, kept } = this
      const result = (this.result = selector(state))
      if (kept === NONE || !equals(kept, result)) this.kept = result
      this.key = key
      this.isStamp = isStamp
    }
    return this.kept as V
  }

  /** Has the next read run the selector, even on the same state. */
  forget(): void {
    this.key = NONE
  }
}
