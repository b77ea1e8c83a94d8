import type { Read } from '../places/recording-run.js'
import type { Selector } from '../places/stand-in.js'
import type { Touched } from '../writing/touched.js'
import { findMisses } from './check-skipped.js'
import { isSameResult } from './same-result.js'
import { wakeChanged } from './wake-changed.js'
import { createNode, file, unfile } from './watcher-index.js'
import { DUE, dueInTurn, isDue, REMOVED, type Watcher } from './watcher.js'
import { Recorder, type Recordable } from './when-to-record.js'

/** What a list needs to know of the commit that it announces. */
export interface Announcement {
  readonly madeAt: number
  readonly touched?: Touched | undefined
}

const ignore = (): void => {}

/** The watchers of one readable. Every listener, hook and derived value subscribes here. */
export class WatcherList implements Recordable {
  size = 0
  /** In their turn. Those that were filed or removed linger until `#updateDue`. */
  due: Watcher[] = []
  readonly readState: () => unknown
  #lingering = 0
  /** Kept in development only, for the check of skipped selectors. */
  #all: Set<Watcher> | undefined
  readonly #index = createNode<Watcher>()
  readonly #recorder = new Recorder(this)
  #commits = 0

  constructor(readState: () => unknown) {
    this.readState = readState
  }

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
    this.due.push(watcher)
    if (process.env.NODE_ENV !== 'production') (this.#all ??= new Set()).add(watcher)
    this.#recorder.planFor(watcher)
    return watcher
  }

  /** Returns whether the watcher was still there. */
  remove(watcher: Watcher): boolean {
    if (watcher.filedAt === REMOVED) return false
    if (process.env.NODE_ENV !== 'production') this.#all?.delete(watcher)
    if (isDue(watcher)) this.#lingering++
    unfile(watcher.filings)
    watcher.filedAt = REMOVED
    watcher.selector = watcher.listener = ignore
    watcher.value = watcher.filings = undefined
    if (this.#lingering > --this.size) this.#updateDue()
    if (this.size === 0) this.#recorder.stop()
    return true
  }

  /** From now on, `watcher` runs only when one of `reads` changes. */
  file(watcher: Watcher, reads: Read[]): void {
    watcher.filings = file(this.#index, reads, watcher)
    watcher.filedAt = this.#commits
    this.#lingering++
  }

  /** Runs the watchers that may have news, each in its turn. Their errors go to `onError`. */
  publish(
    state: unknown,
    previous: unknown,
    { madeAt, touched }: Announcement,
    onError: (error: unknown) => void,
  ): void {
    const woken = this.#wakeChanged(state, previous, touched)
    if (woken.size > 0 || this.#lingering > 0) this.#updateDue(woken)
    this.#recorder.startCommit()

    for (const watcher of this.due) {
      // One that was added after this commit was made has seen its state already.
      if (watcher.since > madeAt) break
      try {
        if (isDue(watcher)) this.#run(watcher, state, woken)
      } catch (error) {
        onError(error)
      }
    }
  }

  #run(watcher: Watcher, state: unknown, woken: Set<Watcher>): void {
    const { selector, equals, value: heard } = watcher
    const value = selector(state)
    const isEqual = equals(heard, value)
    const wasUseless = (isEqual || isSameResult(heard, value)) && !woken.has(watcher)
    this.#recorder.afterRun(watcher, state, value, wasUseless)
    if (!isEqual) watcher.listener((watcher.value = value), heard)
  }

  #wakeChanged(state: unknown, previous: unknown, touched: Touched | undefined): Set<Watcher> {
    const woken = new Set<Watcher>()
    const wake = (watcher: Watcher): void => {
      this.#recorder.afterWake(watcher, this.#commits - watcher.filedAt)
      unfile(watcher.filings)
      watcher.filings = undefined
      watcher.filedAt = DUE
      woken.add(watcher)
    }
    wakeChanged(this.#index, previous, state, touched, wake)
    if (process.env.NODE_ENV !== 'production' && this.#all) {
      findMisses(this.#all, state).forEach(wake)
    }
    this.#commits++
    return woken
  }

  #updateDue(woken: Iterable<Watcher> = []): void {
    this.due = dueInTurn(this.due, woken)
    this.#lingering = 0
  }
}
