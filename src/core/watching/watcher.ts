import type { Selector } from '../places/stand-in.js'
import type { Filing } from './path-index.js'

/** Whoever listens through a selector. It is due, and runs on every commit, until it is filed in the index. */
export abstract class Watcher {
  abstract readonly selector: Selector
  /** What the latest run of the selector gave, which a recording must agree with. */
  abstract readonly result: unknown
  /** When it was added, which gives its turn. */
  since = 0
  hadNews = false
  /** How many runs in a row had no news, and how many must have none before it is recorded. */
  uselessRuns = 0
  patience = 1
  /** Set while it is filed. */
  filed: Filed | undefined

  /** Runs the selector, and returns whether there is news to `tell`. */
  abstract run(state: unknown): boolean
  abstract tell(): void
}

export interface Filed {
  readonly index: { wake(watcher: Watcher): void }
  readonly filings: Filing<Watcher> | undefined
  /** How many commits the index had seen by then. */
  readonly at: number
}

/** What `watch` and `subscribe` make. */
export class Listening<T, V> extends Watcher {
  readonly selector: Selector
  result: V
  readonly #listener: (value: V, previous: V) => void
  readonly #equals: (a: V, b: V) => boolean
  #heard: V

  constructor(
    selector: (state: T) => V,
    listener: (value: V, previous: V) => void,
    equals: (a: V, b: V) => boolean,
    state: T,
  ) {
    super()
    this.selector = selector as Selector
    this.#listener = listener
    this.#equals = equals
    this.#heard = this.result = selector(state)
  }

  // The user's functions are taken out first, so that they do not get the watcher as `this`.
  run(state: unknown): boolean {
    const [selector, equals] = [this.selector, this.#equals]
    return !equals(this.#heard, (this.result = selector(state) as V))
  }

  tell(): void {
    const [listener, previous] = [this.#listener, this.#heard]
    listener((this.#heard = this.result), previous)
  }
}
