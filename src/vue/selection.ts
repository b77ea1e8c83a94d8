import { isObject } from '../values/containers.js'
import type { Equals } from '../core/index.js'

/** What a selector gave. An error is thrown only when the ref is read, so a deleted row never throws it. */
export type Outcome<V> = { value: V } | { error: unknown }

/** Runs a selector, and keeps its result's identity while it is equal. */
export class Selection<T, V> {
  /** The last value that was selected without an error. */
  latest: { value: V } | undefined
  readonly #selector: (state: T) => V
  readonly #equals: Equals<V>
  #outcome: Outcome<V> | undefined
  /** Weak for an object, so that an idle ref does not keep an old tree alive. */
  #state: unknown

  constructor(selector: (state: T) => V, equals: Equals<V>) {
    this.#selector = selector
    this.#equals = equals
  }

  run(state: T): Outcome<V> {
    this.#state = isObject(state) ? new WeakRef(state) : state
    try {
      const value = this.#selector(state)
      if (!this.latest || !this.#equals(this.latest.value, value)) this.latest = { value }
      return (this.#outcome = this.latest)
    } catch (error) {
      return (this.#outcome = { error })
    }
  }

  /** The last run's outcome, if that run was given `state`. */
  outcomeFor(state: T): Outcome<V> | undefined {
    const known = this.#state
    const isSame = isObject(state)
      ? known instanceof WeakRef && known.deref() === state
      : Object.is(known, state)
    return isSame ? this.#outcome : undefined
  }
}
