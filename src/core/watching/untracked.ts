import { runAs } from './check-outside-reads.js'

// A variable says whether a recording is under way. The arguments cannot: in `s => isExpired(s.at)`
// the untracked function gets only a number, and `store.getState()` gets nothing.
let recording: { isUntracked?: boolean } | undefined

/**
 * Marks a selector that reads something besides its state, such as a variable or the clock. It
 * then runs on every commit, however large the app. The mark holds when another selector calls this one.
 *
 * @example
 * store.watch(untracked((s) => s.expiresAt < Date.now()), showExpired)
 */
export function untracked<Args extends unknown[], V>(
  selector: (...args: Args) => V,
): (...args: Args) => V {
  return (...args) => {
    if (process.env.NODE_ENV !== 'production' && !recording) {
      return runAs(undefined, () => selector(...args))
    }
    if (!recording) return selector(...args)
    noteUntrackedRead()
    // Ends the recording run, so that a selector with effects runs only on the real state.
    throw new Error('untracked')
  }
}

/** If a selector is being recorded, it is reading something that no stand-in will hear of. */
export function noteUntrackedRead(): void {
  if (recording) recording.isUntracked = true
}

/** What `record` returns, or `undefined` if it throws or makes an untracked read. */
export function unlessUntracked<R>(record: () => R): R | undefined {
  const outer = recording
  const current: typeof recording = (recording = {})
  try {
    const result = record()
    return current.isUntracked ? undefined : result
  } catch {
    return undefined
  } finally {
    recording = outer
  }
}
