import type { Selector } from '../places/resolve-place.js'
import { noteRead, readBehind, realValue, type Read, type Trace } from '../places/stand-in.js'
import { sameChildren } from '../../values/shallow-equal.js'
import { kindOf } from '../../values/containers.js'

/** Each costs a further run, so a selector that loops over more is not worth recording. */
const MOST_OBJECTS = 100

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
    // Ends the recording run, so that a selector with effects runs only on the real state.
    throw new Error('untracked')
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
  const run = (exposed?: unknown): Read[] | undefined => {
    const trace: Trace = { reads: [], exposed }
    return resultsAgree(value, selector(noteRead(trace, state))) ? trace.reads : undefined
  }
  const outer = recording
  const current: typeof recording = (recording = {})
  try {
    const reads = run()
    if (!reads) return 'distrust'
    // An object that was only held may have been compared by identity, which a stand-in fails.
    if (current.isUntracked || reads.some((read) => !read.isOpened && !read.isWhole)) return 'doubt'

    // So may one that was also read, and `item === saved && s.editing` then hides a path. Each is
    // handed out as it is in a run of its own, which must read nothing new.
    const objects = new Set(
      reads.filter((read) => read.parent && kindOf(read.value)).map((read) => read.value),
    )
    if (objects.size > MOST_OBJECTS) return 'distrust'
    for (const object of objects) if (!isCoveredBy(reads, run(object), object)) return 'distrust'
    return reads.filter((read) => read.isWhole)
  } catch {
    return 'doubt'
  } finally {
    recording = outer
  }
}

/** Whether `known` holds all of `reads`, in the same order. */
function isCoveredBy(known: Read[], reads: Read[] | undefined, exposed: unknown): boolean {
  let matched = 0
  for (const { parent, key, isWhole } of known) {
    const read = reads?.[matched]
    const isSamePlace = read && read.key === key && read.parent?.value === parent?.value
    if (isSamePlace && (isWhole || !read.isWhole || read.value === exposed)) matched++
  }
  return matched === reads?.length
}
