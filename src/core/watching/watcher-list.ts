import type { Selector } from '../places/resolve-place.js'
import type { Read } from '../places/stand-in.js'
import type { Equals } from '../types.js'
import { findMisses } from './check-skipped.js'
import { currentCommit, deferError, tick } from './commit-queue.js'
import { recordReads } from './record-reads.js'
import { createNode, file, unfile, wakeChanged, type Filing } from './watcher-index.js'

/** Each commit records this many selectors, plus a share of all, so that none stalls. */
const RECORDINGS_PER_COMMIT = 256
const RECORDED_SHARE = 1 / 16
/** The most commits that a watcher waits before its next recording: if busy, and if in doubt. */
const LONGEST_BUSY_WAIT = 15
const LONGEST_DOUBT_WAIT = 1023
/** Not `Infinity`, which would make V8 box this field in every watcher. */
const NEVER = 2 ** 30 - 1

export interface Watcher {
  readonly selector: Selector
  readonly listener: (value: unknown, previous: unknown) => void
  readonly equals: Equals<unknown>
  /** The value that the listener last heard of. */
  value: unknown
  /** When it was added; 0 once removed. */
  since: number
  /** Where it is filed. After a wake these only tell whether it is still busy. */
  filings: Filing<Watcher>[] | undefined
  /** The number of the commit that filed it, or 0 while it runs on every commit. */
  filedAt: number
  /** How many commits must leave it in peace before it is recorded, and how many are left. */
  patience: number
  wait: number
}

/** The watchers of one readable. Every listener, hook and derived value subscribes here. */
export class WatcherList {
  size = 0
  /** Kept in development only, for the check of skipped selectors. */
  #all: Set<Watcher> | undefined
  /** The watchers whose paths are unknown or outdated. They run on every commit. */
  readonly #due = new Set<Watcher>()
  /** The same, in the order they subscribed. Kept until the set changes. */
  #dueInOrder: Watcher[] | undefined
  readonly #index = createNode<Watcher>()
  #commits = 0

  add(
    selector: Selector,
    listener: Watcher['listener'],
    equals: Equals<unknown>,
    value: unknown,
  ): Watcher {
    const watcher: Watcher = {
      selector,
      listener,
      equals,
      value,
      since: tick(),
      filings: undefined,
      filedAt: 0,
      patience: 0,
      wait: 0,
    }
    this.size++
    if (process.env.NODE_ENV !== 'production') (this.#all ??= new Set()).add(watcher)
    this.#setDue(watcher, true)
    return watcher
  }

  /** Returns whether the watcher was still there. */
  remove(watcher: Watcher): boolean {
    if (!watcher.since) return false
    this.size--
    this.#all?.delete(watcher)
    this.#refile(watcher)
    this.#setDue(watcher, false)
    watcher.since = 0
    watcher.value = undefined
    return true
  }

  readonly publish = (state: unknown, previous: unknown): void => {
    const time = currentCommit()?.madeAt ?? Infinity
    this.#commits++
    wakeChanged(this.#index, previous, state, this.#wake)
    if (process.env.NODE_ENV !== 'production' && this.#all) {
      findMisses(this.#all, state).forEach(this.#wake)
    }

    let recordings = RECORDINGS_PER_COMMIT + this.size * RECORDED_SHARE
    this.#dueInOrder ??= [...this.#due].sort((a, b) => a.since - b.since)
    this.#dueInOrder.forEach((watcher) => {
      if (!watcher.since || watcher.since > time) return
      try {
        const { selector, listener, equals, value: before } = watcher
        const value = selector(state)
        if (watcher.wait-- <= 0 && recordings-- > 0) this.#record(watcher, state, value)
        if (!equals(before, value)) listener((watcher.value = value), before)
      } catch (error) {
        deferError(error)
      }
    })
  }

  readonly #wake = (watcher: Watcher): void => {
    if (watcher.filedAt) {
      const isBusy = this.#commits - watcher.filedAt <= watcher.patience + 1
      watcher.patience = isBusy ? Math.min(watcher.patience * 2 + 1, LONGEST_BUSY_WAIT) : 0
      watcher.filedAt = 0
      this.#setDue(watcher, true)
    }
    watcher.wait = watcher.patience
  }

  #record(watcher: Watcher, state: unknown, value: unknown): void {
    const reads = recordReads(watcher.selector, state, value)
    if (typeof reads === 'string') {
      this.#refile(watcher)
      watcher.patience = Math.min(watcher.patience * 2 + 1, LONGEST_DOUBT_WAIT)
      watcher.wait = reads === 'doubt' ? watcher.patience : NEVER
    } else if (watcher.since) {
      this.#refile(watcher, reads)
      this.#setDue(watcher, false)
      watcher.filedAt = this.#commits
    }
  }

  /** Files first and unfiles after, so that a path which is read again keeps its nodes. */
  #refile(watcher: Watcher, reads?: Read[]): void {
    const outdated = watcher.filings
    watcher.filings = reads?.map((read) => file(this.#index, read, watcher))
    outdated?.forEach(unfile)
  }

  #setDue(watcher: Watcher, isDue: boolean): void {
    if (isDue) this.#due.add(watcher)
    else this.#due.delete(watcher)
    this.#dueInOrder = undefined
  }
}
