import type { Read } from '../places/recording-run.js'
import { cancelJob, HAS_IDLE_TIME, isIdleTimeComing, startJob, type IdleJob } from './idle-time.js'
import { recordReads, type Recording } from './record-reads.js'
import { isSameResult } from './same-result.js'
import { isDue, type Watcher } from './watcher.js'

// Watchers are recorded while the page is idle. Where no idle time comes, a commit spends on recording
// what it has just wasted on useless runs, those whose result was the same. Either way, a watcher
// whose recording failed or did not pay back waits for twice as many useless runs before its next.

/** What a recording is taken to cost, in plain runs of its selector: more steps, fewer runs. */
function priceOf(steps: number): number {
  return 4 + 160 / steps
}

/** Not `Infinity`, which would make V8 box this field in every watcher. */
const NEVER = 1e9

/** Idle time is cheap, so there a watcher need not wait after a single recording that was in vain. */
function suitsIdleTime(watcher: Watcher): boolean {
  return watcher.wait <= 1 && isDue(watcher)
}

/** Records a watcher between commits, when its result should be the one that its listener has heard. */
function recordAsHeard(watcher: Watcher, state: unknown, onlyIfQuick: boolean): Recording {
  const { selector, equals, value: heard } = watcher
  const recording = recordReads(selector, state, heard, onlyIfQuick)
  if (recording !== 'distrust') return recording

  // The stand-ins may not be to blame, if the real result too is another than the one heard.
  const value = selector(state)
  if (isSameResult(heard, value)) return recording
  // One with news stays due, so that the next commit delivers it.
  return equals(heard, value) ? recordReads(selector, state, value, onlyIfQuick) : 'doubt'
}

/** What a recorder needs of its list of watchers. */
export interface Recordable {
  /** The watchers that are due, and perhaps some that were until lately. */
  readonly due: readonly Watcher[]
  /** The state that the watchers last ran on. It is asked for only between commits. */
  readState(): unknown
  file(watcher: Watcher, reads: Read[]): void
}

/** Decides when each watcher of one list is recorded. */
export class Recorder {
  readonly #list: Recordable
  #job: IdleJob | undefined
  /** Whether the commit in hand records. Decided when it first could. */
  #recordsNow: boolean | undefined
  /** The useless runs of the commit in hand, less what it has spent on recording. */
  #credit = 0
  #isFirstFree = true

  constructor(list: Recordable) {
    this.#list = list
  }

  /** Makes sure that idle time, if there is any, gets to `watcher`. */
  planFor(watcher: Watcher): void {
    if (HAS_IDLE_TIME && !this.#job && suitsIdleTime(watcher)) {
      startJob((this.#job = this.#recordWhileIdle()))
    }
  }

  /** Lets go of the list, which has no watchers left. */
  stop(): void {
    if (this.#job) cancelJob(this.#job)
    this.#job = undefined
  }

  startCommit(): void {
    this.#recordsNow = undefined
    this.#credit = 0
    this.#isFirstFree = true
  }

  /** `watcher` was woken, after its recording had spared it `skipped` commits. */
  afterWake(watcher: Watcher, skipped: number): void {
    watcher.wait = watcher.patience = skipped > watcher.patience ? 0 : watcher.patience * 2 + 1
  }

  /** A commit has run `watcher` on `state`, which gave `value`. */
  afterRun(watcher: Watcher, state: unknown, value: unknown, wasUseless: boolean): void {
    if (wasUseless) {
      this.#credit++
      watcher.wait--
    }
    this.planFor(watcher)
    const isWorthIt = (wasUseless && this.#credit > 0) || watcher.selector.isCostly
    if (watcher.wait > 0 || !isWorthIt || !(this.#recordsNow ??= !isIdleTimeComing())) return

    const recording = recordReads(watcher.selector, state, value)
    this.#apply(watcher, recording)
    if (this.#isFirstFree) this.#isFirstFree = false
    else this.#credit -= priceOf(typeof recording === 'string' ? 1 : recording.steps)
  }

  *#recordWhileIdle(): IdleJob {
    for (let waiting; (waiting = this.#list.due.filter(suitsIdleTime)).length > 0;) {
      // A component that renders on every frame brings a new watcher each time. Those are gone by then.
      yield 'rest'
      const slow: Watcher[] = []
      for (const watcher of waiting) {
        if (this.#recordNow(watcher, true) === 'slow') slow.push(watcher)
        yield
      }
      for (const watcher of slow) {
        this.#recordNow(watcher, false)
        yield
      }
    }
    this.#job = undefined
  }

  #recordNow(watcher: Watcher, onlyIfQuick: boolean): Recording | undefined {
    if (!suitsIdleTime(watcher)) return undefined
    let recording: Recording
    try {
      recording = recordAsHeard(watcher, this.#list.readState(), onlyIfQuick)
    } catch {
      // The next commit runs the selector too, and there its error reaches somebody.
      recording = 'doubt'
    }
    this.#apply(watcher, recording)
    return recording
  }

  #apply(watcher: Watcher, recording: Recording): void {
    // A selector or an `equals` may have removed its own watcher.
    if (recording === 'slow' || !isDue(watcher)) return
    if (typeof recording !== 'string') return this.#list.file(watcher, recording.reads)
    watcher.patience = watcher.patience * 2 + 1
    watcher.wait = recording === 'doubt' ? watcher.patience : NEVER
  }
}
