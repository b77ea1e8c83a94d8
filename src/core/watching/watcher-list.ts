import type { Selector } from '../places/trace.js'
import type { Touched } from '../writing/touched.js'
import { findMisses } from './check-skipped.js'
import { isSameResult, recordReads } from './record-reads.js'
import { wakeChanged } from './wake-changed.js'
import { createNode, file, unfile, type Filing } from './watcher-index.js'

// A watcher runs on every commit until it is recorded. The rule for recording: a commit spends on
// it what it has just wasted on useless runs, those whose result was the same. A watcher whose
// recording did not pay back waits twice as long for its next.

/** What a recording costs in plain runs of its selector, as measured: more reads, fewer runs. */
function priceOf(reads: number): number {
  return 4 + 400 / reads
}

/** Not `Infinity`, which would make V8 box this field in every watcher. */
const NEVER = 1e9

export interface Watcher {
  /** One that `isCostly` is worth recording whatever the other watchers waste. */
  selector: Selector & { isCostly?: boolean }
  listener: (value: unknown, previous: unknown) => void
  readonly equals: (a: unknown, b: unknown) => boolean
  /** The value that the listener last heard of. */
  value: unknown
  /** When it was added, which gives its turn. */
  readonly since: number
  filings: Filing<Watcher> | undefined
  /** The number of the commit that filed it, `DUE` or `REMOVED`. */
  filedAt: number
  /** How many useless runs must pass before it is recorded, and how many of them are left. */
  patience: number
  wait: number
}

const DUE = 0
const REMOVED = -1

/** What a list needs to know of the commit that it announces. */
export interface Announcement {
  readonly madeAt: number
  readonly touched?: Touched | undefined
}

const ignore = (): void => {}

/** The watchers of one readable. Every listener, hook and derived value subscribes here. */
export class WatcherList {
  size = 0
  /** Kept in development only, for the check of skipped selectors. */
  #all: Set<Watcher> | undefined
  /** The watchers that are not filed, in their turn. Removed ones linger until the next pass. */
  #due: Watcher[] = []
  readonly #index = createNode<Watcher>()
  #commits = 0

  add(
    selector: Selector,
    listener: Watcher['listener'],
    equals: Watcher['equals'],
    value: unknown,
    since: number,
  ): Watcher {
    const watcher: Watcher = {
      selector,
      listener,
      equals,
      value,
      since,
      filings: undefined,
      filedAt: DUE,
      patience: 0,
      wait: 0,
    }
    this.size++
    this.#due.push(watcher)
    if (process.env.NODE_ENV !== 'production') (this.#all ??= new Set()).add(watcher)
    return watcher
  }

  /** Returns whether the watcher was still there. */
  remove(watcher: Watcher): boolean {
    if (watcher.filedAt === REMOVED) return false
    if (process.env.NODE_ENV !== 'production') this.#all?.delete(watcher)
    unfile(watcher.filings)
    watcher.filedAt = REMOVED
    watcher.selector = watcher.listener = ignore
    watcher.value = watcher.filings = undefined
    if (this.#due.length > 2 * --this.size) {
      this.#due = this.#due.filter(({ filedAt }) => filedAt === DUE)
    }
    return true
  }

  /** Runs the watchers that may have news, each in its turn. Their errors go to `onError`. */
  publish(
    state: unknown,
    previous: unknown,
    { madeAt, touched }: Announcement,
    onError: (error: unknown) => void,
  ): void {
    const woken = this.#wakeChanged(state, previous, touched)
    const due = this.#due
    const stillDue = new Array<Watcher>(due.length + woken.length)
    this.#due = []
    let kept = 0
    let credit = 0
    let isFirst = true

    for (let dueAt = 0, wokenAt = 0; dueAt < due.length || wokenAt < woken.length;) {
      const isWoken =
        dueAt === due.length ||
        (wokenAt < woken.length &&
          (woken[wokenAt] as Watcher).since < (due[dueAt] as Watcher).since)
      const watcher = (isWoken ? woken[wokenAt++] : due[dueAt++]) as Watcher
      if (watcher.filedAt === DUE && watcher.since < madeAt) {
        try {
          const { selector, equals, value: before } = watcher
          const value = selector(state)
          const isEqual = equals(before, value)
          const isUseless = !isWoken && (isEqual || isSameResult(before, value))
          if (isUseless) {
            credit++
            watcher.wait--
          }
          if (watcher.wait <= 0 && ((isUseless && credit > 0) || selector.isCostly)) {
            const price = this.#record(watcher, state, value)
            if (!isFirst) credit -= price
            isFirst = false
          }
          if (!isEqual) watcher.listener((watcher.value = value), before)
        } catch (error) {
          onError(error)
        }
      }
      if (watcher.filedAt === DUE) stillDue[kept++] = watcher
    }
    stillDue.length = kept
    this.#due = this.#due.length > 0 ? stillDue.concat(this.#due) : stillDue
  }

  #wakeChanged(state: unknown, previous: unknown, touched: Touched | undefined): Watcher[] {
    const commit = ++this.#commits
    const woken: Watcher[] = []
    const wake = (watcher: Watcher): void => {
      const hasPaid = commit - watcher.filedAt > watcher.patience + 1
      watcher.wait = watcher.patience = hasPaid ? 0 : watcher.patience * 2 + 1
      unfile(watcher.filings)
      watcher.filings = undefined
      watcher.filedAt = DUE
      woken.push(watcher)
    }
    wakeChanged(this.#index, previous, state, touched, wake)
    if (process.env.NODE_ENV !== 'production' && this.#all) {
      findMisses(this.#all, state).forEach(wake)
    }
    return woken.sort((a, b) => a.since - b.since)
  }

  /** Returns the price. */
  #record(watcher: Watcher, state: unknown, value: unknown): number {
    const reads = recordReads(watcher.selector, state, value)
    if (typeof reads === 'string') {
      watcher.patience = watcher.patience * 2 + 1
      watcher.wait = reads === 'doubt' ? watcher.patience : NEVER
      return priceOf(1)
    }
    if (watcher.filedAt === DUE) {
      watcher.filings = file(this.#index, reads, watcher)
      watcher.filedAt = this.#commits
    }
    return priceOf(reads.length)
  }
}
