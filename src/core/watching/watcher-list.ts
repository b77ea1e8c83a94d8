import type { Touched } from '../writing/touched.js'
import { now } from './idle-time.js'
import { WatcherIndex, type Indexed } from './watcher-index.js'
import type { Watcher } from './watcher.js'

/** What a list needs to know of the commit that it announces. */
export interface Announcement {
  readonly madeAt: number
  readonly touched?: Touched | undefined
}

/** What a list needs of the queue of commits. */
export interface Queue {
  enqueue(deliver: () => void): void
  deferError(error: unknown): void
}

/** A commit may waste this long on selectors that have no news, and its store still needs no index. */
const FREE_MS = 0.3
/**
 * A list gets an index once commits have wasted this much beyond that. No commit counts for more, so neither a
 * pause of the engine nor a page's first, cold commits start one. Adding up also evens out a coarse clock.
 */
const FIRST_DEBT_MS = 8
/** With an index at hand, less waste is worth ending. While any watcher is filed, none is free. */
const LATER_DEBT_MS = 2

/** The watchers of one readable. Every listener, hook and derived value subscribes here. */
export class WatcherList implements Indexed {
  size = 0
  due = new Set<Watcher>()
  readonly readState: () => unknown
  readonly #queue: Queue
  #isInTurn = true
  #debt = 0
  #index: WatcherIndex | undefined

  constructor(readState: () => unknown, queue: Queue) {
    this.readState = readState
    this.#queue = queue
  }

  add(watcher: Watcher, since: number): void {
    watcher.since = since
    this.size++
    this.due.add(watcher)
  }

  remove(watcher: Watcher): void {
    this.#index?.wake(watcher)
    this.size--
    this.due.delete(watcher)
  }

  makeDue(watcher: Watcher): void {
    this.due.add(watcher)
    this.#isInTurn = false
  }

  /** Runs the watchers that may have news, each in its turn. */
  publish(state: unknown, previous: unknown, { madeAt, touched }: Announcement): void {
    const index = this.#index
    index?.hear(state, previous, touched)
    if (!this.#isInTurn) this.due = new Set([...this.due].sort((a, b) => a.since - b.since))
    this.#isInTurn = true

    const wasted = Math.min(this.#run(this.due, state, madeAt), FIRST_DEBT_MS)
    this.#debt = Math.max(0, this.#debt + wasted - (index?.filed.size ? 0 : FREE_MS))
    if (this.#debt <= (index ? LATER_DEBT_MS : FIRST_DEBT_MS)) return
    this.#debt = 0
    ;(this.#index ??= new WatcherIndex(this)).planRecording()
  }

  /**
   * A watcher that is added amid a batch has `seen` a state that may be taken back, which no commit tells of.
   * If none runs it, it runs behind the commits that were made by the batch's end.
   */
  catchUp(watcher: Watcher, seen: unknown): void {
    this.#queue.enqueue(() => {
      const state = this.readState()
      if (Object.is(state, seen)) return
      this.#queue.enqueue(() => {
        const hasRun = watcher.hadNews || watcher.uselessRuns > 0
        if (!hasRun && this.due.has(watcher)) this.#run([watcher], state, Infinity)
      })
    })
  }

  deliverLate(misses: Watcher[]): void {
    const remaining = misses.filter((watcher) => this.due.has(watcher))
    this.#queue.enqueue(() => this.#run(remaining, this.readState(), Infinity))
  }

  /**
   * Returns about how long the runs without news took. To time each would cost more than most of them do.
   * So the clock runs throughout, and stops for listeners and for a selector that has news time after time.
   */
  #run(watchers: Set<Watcher> | Watcher[], state: unknown, madeAt: number): number {
    let start = now()
    watchers.forEach((watcher: Watcher) => {
      // One that was added after this commit was made has seen its state already.
      if (watcher.since > madeAt) return
      let stoppedAt = watcher.hadNews ? now() : undefined
      try {
        watcher.hadNews = true
        if (!watcher.run(state)) {
          watcher.hadNews = false
          return void watcher.uselessRuns++
        }
        stoppedAt ??= now()
        watcher.tell()
      } catch (error) {
        this.#queue.deferError(error)
      }
      watcher.uselessRuns = 0
      if (stoppedAt) start += now() - stoppedAt
    })
    return now() - start
  }
}
