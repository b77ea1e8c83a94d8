import { sameChildren } from '../../values/shallow-equal.js'
import { eachUnder, EVERY, TWICE } from '../places/path-tree.js'
import { note, RecordingRun, type Read } from '../places/recording-run.js'
import { realValue, standInBehind, type Selector } from '../places/stand-in.js'
import { unlessUntracked } from './untracked.js'

export type Outcome =
  /** The root of the paths that the result depends on. */
  | Read
  /** It could not be followed on this state, but may be on another. */
  | 'doubt'
  /** It can tell stand-ins from real values, so that agreement on another state would prove nothing. */
  | 'distrust'

/** Learns what `selector` reads of `state`, by one run on stand-ins. It gave `result` for the real state. */
export function recordReads(selector: Selector, state: unknown, result: unknown): Outcome {
  const run = new RecordingRun()
  const agrees = unlessUntracked(() =>
    resultsAgree(result, selector(run.reach(run.root, state, 'key'))),
  )
  run.isOver = true
  if (agrees === false) return 'distrust'
  if (!agrees || !settleUnopened(run)) return 'doubt'
  allowForComparisons(run)
  return run.root
}

/** Whether two results have the same shape and leaves. A stand-in in `b` was returned, so is whole. */
function resultsAgree(a: unknown, b: unknown): boolean {
  return standInBehind(b) ? a === realValue(b) : sameChildren(a, b, resultsAgree)
}

/**
 * `s => s.selected === item` never looks inside `selected`, and a stand-in is not identical to `item`,
 * so such a run proves nothing. `s => !!byId(s.todos, 7)` does not look inside its row either, but of a
 * row that was looked up, or a field of an item, that is nearly always a test of presence. Those count
 * as whole, and so does a list whose items were passed over. Returns whether nothing else was left unopened.
 */
function settleUnopened({ standIns }: RecordingRun): boolean {
  for (const { unopened, read, way } of standIns.values()) {
    if (unopened === 0 || read.isWhole) continue
    if (way === 'key') return false
    ;(read.key === EVERY ? (read.parent as Read) : read).isWhole = true
  }
  return true
}

/**
 * In `({ draft, saved }) => draft.id + saved.id + (draft === saved)`, no stand-in sees the comparison.
 * It can come true only when one object is put at both paths. So a selector that held two objects, neither
 * inside the other, also hears of that.
 */
function allowForComparisons({ standIns, root }: RecordingRun): void {
  let previous: unknown
  for (const standIn of standIns.values()) {
    if (standIn.holder !== previous) return listenForTwice(root)
    previous = standIn
  }
}

function listenForTwice(read: Read): void {
  if (read.isWhole) return
  eachUnder(read, listenForTwice)
  if (read.parent) note(read, TWICE).isWhole = true
}
