import { joinNew, mergeChanges } from './merging/merge-changes.js'
import type { Writers } from './stored/format.js'

export interface Write {
  readonly time: number
  readonly before: unknown
  readonly after: unknown
  hasLanded: boolean
}

/** The longest that another tab is taken to need from its read to its write. */
const RACE_MS = 5000
const MOST_WRITES = 50
const MOST_WRITERS = 16

/**
 * This tab's latest writes. Two tabs can both read and then both write, and localStorage has no
 * lock against that. So each text says which writes went into it, and the tab whose write is
 * missing makes it again.
 */
export class WriteLog {
  readonly #id = Math.random().toString(36).slice(2, 10)
  #writes: Write[] = []
  /** Those of the text last read or written. They outlast a clear, as other tabs may miss it. */
  #writers: Writers = {}
  #lastTime = 0

  /** Notes a write that is about to be made, and gives the writers for its text. */
  begin(before: unknown, after: unknown): [Write, Writers] {
    const others = Object.entries(this.#writers).filter(([id]) => id !== this.#id)
    const time = Math.max(Date.now(), this.#lastTime + 1, ...others.map(([, at]) => at + 1))
    const write = { time, before, after, hasLanded: false }
    const recent = this.#writes.filter((earlier) => earlier.time > time - RACE_MS)
    this.#writes = [...recent, write].slice(-MOST_WRITES)
    this.#lastTime = time

    const latest = others.sort(([, a], [, b]) => a - b).slice(1 - MOST_WRITERS)
    return [write, Object.fromEntries([...latest, [this.#id, time]])]
  }

  /** A write that went into a text although the storage never confirmed it. */
  findUnconfirmed(writers: Writers = {}): Write | undefined {
    const at = this.#writes.findIndex(({ time }) => time === writers[this.#id])
    const isNews = at >= 0 && !this.#writes.slice(at).some((write) => write.hasLanded)
    return isNews ? this.#writes[at] : undefined
  }

  /** `state`, as read from a text with these `writers`, plus our writes that it replaced unseen. */
  repair(state: unknown, writers: Writers | undefined): unknown {
    // Plain JSON was put there by other code, and is taken as it is.
    if (!writers) return state
    const seenUntil = writers[this.#id] ?? listedSince(writers)
    return this.#writes
      .filter((write) => write.hasLanded && write.time > seenUntil)
      .reduce(
        (theirs, { before, after }) => mergeChanges({ base: before, mine: after, theirs }, joinNew),
        state,
      )
  }

  accept(writers: Writers | undefined): void {
    if (writers) this.#writers = writers
    else this.forget()
  }

  forget(): void {
    this.#writes = []
  }
}

/** Earlier writes may be missing for good reason: their tab was dropped, or the key was cleared. */
function listedSince(writers: Writers): number {
  const times = Object.values(writers)
  const oldest = times.reduce((a, b) => Math.min(a, b), Infinity)
  return times.length < MOST_WRITERS ? oldest - RACE_MS : oldest
}
