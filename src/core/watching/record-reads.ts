import type { Selector } from '../places/resolve-place.js'
import { noteRead, readBehind, realValue, type Read, type Trace } from '../places/stand-in.js'
import { sameChildren } from '../shallow-equal.js'

let recording: { isUntracked?: boolean } | undefined

/**
 * Marks a selector that reads something besides its state, such as a variable or the clock. It
 * then runs on every commit. The mark holds when another selector calls this one.
 *
 * @example
 * store.watch(untracked((s) => s.expiresAt < Date.now()), showExpired)
 */
export function untracked<Args extends unknown[], V>(
  selector: (...args: Args) => V,
): (...args: Args) => V {
  return (...args) => {
    if (!recording) return selector(...args)
    recording.isUntracked = true
    throw new Error('truth-store: an untracked selector ends the recording run.')
  }
}

/** Whether two results have the same shape and leaves. Stand-ins in `b` count as returned. */
export function resultsAgree(a: unknown, b: unknown): boolean {
  return readBehind(b) ? a === realValue(b) : sameChildren(a, b, resultsAgree)
}

/**
 * Runs `selector` on stand-ins and returns the reads that decide its result. `value` is what it has
 * just returned for the real state. `doubt` may pass with the state; `distrust` means that the
 * selector can tell stand-ins from real values, so that later agreement would prove nothing.
 */
export function recordReads(
  selector: Selector,
  state: unknown,
  value: unknown,
): Read[] | 'doubt' | 'distrust' {
  const trace: Trace & typeof recording = { reads: [] }
  const outer = recording
  recording = trace
  try {
    if (!resultsAgree(value, selector(noteRead(trace, state)))) return 'distrust'
    // An object that was only held may have been compared by identity, which a stand-in fails:
    // the real run could have taken another branch.
    const isExact = !trace.isUntracked && trace.reads.every((read) => read.isOpened || read.isWhole)
    return isExact ? trace.reads.filter((read) => read.isWhole) : 'doubt'
  } catch {
    return 'doubt'
  } finally {
    recording = outer
  }
}
