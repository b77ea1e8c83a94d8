import type { Touched } from '../writing/touched.js'
import { startJob, type IdleJob } from './idle-time.js'
import { createNode, file, unfile } from './path-index.js'
import { recordReads } from './record-reads.js'
import { isSameResult } from './same-result.js'
import { warnOnce } from './selector-warnings.js'
import { wakeChanged } from './wake-changed.js'
import type { Watcher } from './watcher.js'

/** What an index needs of its list of watchers. */
export interface Indexed {
  readonly due: Set<Watcher>
  /** The state that the watchers last ran on. It is asked for only between commits. */
  readState(): unknown
  makeDue(watcher: Watcher): void
  deliverLate(misses: Watcher[]): void
}

/** A recording costs about this many plain runs. If it saves fewer, the next must wait, longer each time. */
const COST_IN_RUNS = 8
const FIRST_WAIT = 4
const LONGEST_WAIT = 2000
/** A patience that never runs out. Not `Infinity`, which would make V8 box the field in every watcher. */
const NEVER = 1e9
/** All the commits of this long share one check. It leaves time to deliver a miss within a second. */
const CHECK_AFTER_MS = 750

/** The watchers of one list that commits may skip. It records them, wakes them and checks them. */
export class WatcherIndex {
  readonly filed = new Set<Watcher>()
  readonly #list: Indexed
  readonly #root = createNode<Watcher>()
  #commits = 0
  #isRecording = false
  #isCheckPlanned = false

  constructor(list: Indexed) {
    this.#list = list
  }

  /** Makes those watchers due that a commit concerns. */
  hear(state: unknown, previous: unknown, touched: Touched | undefined): void {
    wakeChanged(this.#root, previous, state, touched, (watcher) => this.wake(watcher))
    this.#commits++
    if (this.filed.size === 0 || this.#isCheckPlanned) return
    this.#isCheckPlanned = true
    startJob(this.#check(), CHECK_AFTER_MS)
  }

  wake(watcher: Watcher): void {
    const { filed } = watcher
    if (!filed) return
    unfile(filed.filings)
    watcher.filed = undefined
    this.filed.delete(watcher)
    this.#list.makeDue(watcher)
    settle(watcher, this.#commits - filed.at)
  }

  planRecording(): void {
    if (this.#isRecording) return
    this.#isRecording = true
    startJob(this.#record(), 0)
  }

  *#record(): IdleJob {
    const list = this.#list
    try {
      for (const watcher of list.due) {
        if (watcher.uselessRuns < watcher.patience || !list.due.has(watcher)) continue
        const outcome = recordReads(watcher.selector, list.readState(), watcher.result)
        if (outcome === 'distrust') watcher.patience = NEVER
        else if (outcome === 'doubt') settle(watcher, 0)
        // A selector may have removed its own watcher.
        else if (list.due.delete(watcher)) {
          const filings = file(this.#root, outcome, watcher)
          watcher.filed = { index: this, filings, at: this.#commits }
          this.filed.add(watcher)
        }
        yield
      }
    } finally {
      this.#isRecording = false
    }
  }

  /**
   * No recording can see a variable, a ref or a mutated Date. So idle time runs the selectors that commits
   * have skipped. One that has news is a miss: it is delivered late, and not skipped again.
   */
  *#check(): IdleJob {
    this.#isCheckPlanned = false
    const misses: Watcher[] = []
    for (const watcher of [...this.filed]) {
      if (!watcher.filed) continue
      try {
        const { result } = watcher
        // One that its own run has woken has a new selector, and so was not missed.
        if (watcher.run(this.#list.readState()) && watcher.filed) {
          if (process.env.NODE_ENV !== 'production') warnOfMiss(watcher, result)
          misses.push(watcher)
          this.#distrust(watcher)
        }
      } catch {
        // The next commit runs the selector too, and there its error reaches somebody.
        this.#distrust(watcher)
      }
      yield
    }
    if (misses.length > 0) this.#list.deliverLate(misses)
  }

  #distrust(watcher: Watcher): void {
    this.wake(watcher)
    watcher.patience = NEVER
  }
}

/** A recording has ended, after it had spared its watcher `saved` runs. */
function settle(watcher: Watcher, saved: number): void {
  watcher.uselessRuns = 0
  // 4, 8, 32, 512: a few quick edits are soon forgotten, and data that always changes soon left alone.
  const longer = Math.max(FIRST_WAIT, Math.min(watcher.patience ** 2 / 2, LONGEST_WAIT))
  watcher.patience = saved < COST_IN_RUNS ? longer : 1
}

function warnOfMiss({ selector, result }: Watcher, before: unknown): void {
  // A recording empties a memoiser's cache, which then gives the same data in a new object.
  if (isSameResult(before, result)) return
  warnOnce(
    selector,
    'changed its result, though nothing that it read of the state did, and that change came late. If it reads something outside the state, or compares with an object from outside it, wrap it in untracked().',
  )
}
