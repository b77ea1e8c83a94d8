import { sameChildren } from '../../values/shallow-equal.js'
import { EVERY } from '../places/path-tree.js'
import { createRead, RecordingRun, type Read } from '../places/recording-run.js'
import { realValue, standInBehind, type Selector } from '../places/stand-in.js'
import { stopAtUntracked } from './untracked.js'

/** Beyond this, as in a loop within a loop, following the selector further would take too long. */
const MOST_STEPS = 500_000
/** A selector that takes no more steps than this goes through no long list. */
const FEW_STEPS = 100
/** Each check is a further run, which by columns goes through the lists again. */
const MOST_CHECKS = { byColumns: 10, byWholeLists: 100 }

export type Recording =
  /** The paths that the result depends on, and how often the selector was handed something. */
  | { reads: Read[]; steps: number }
  /** It could not be followed on this state, but may be on another. */
  | 'doubt'
  /** It can tell stand-ins from real values, so that agreement on another state would prove nothing. */
  | 'distrust'
  /** It was to be recorded only if that is quick, and it is not. */
  | 'slow'

/**
 * Runs `selector` on stand-ins and returns its reads. `value` is what it has just returned for the
 * real state. One that cannot be followed by columns may still be followed by whole lists.
 */
export function recordReads(
  selector: Selector,
  state: unknown,
  value: unknown,
  onlyIfQuick = false,
): Recording {
  const agrees = (run: RecordingRun): boolean => resultsAgree(value, selector(run.start(state)))

  function record(byColumns: boolean): Recording {
    const mostSteps = onlyIfQuick ? FEW_STEPS : MOST_STEPS
    const run = new RecordingRun({ root: createRead(), byColumns, mostSteps })
    const hasAgreed = agrees(run)
    if (onlyIfQuick && run.steps > FEW_STEPS) return 'slow'
    if (!hasAgreed) return 'distrust'
    if (!settleUnopened(run)) return 'doubt'

    const checks = identityChecks(run)
    if (checks.length > MOST_CHECKS[byColumns ? 'byColumns' : 'byWholeLists']) return 'distrust'
    for (const real of checks) {
      const check = new RecordingRun(run.options, real())
      if (!agrees(check) || check.hasLearnt) return 'distrust'
    }
    return { reads: run.wholes, steps: run.steps }
  }

  const recording = stopAtUntracked(() => record(true)) ?? 'doubt'
  const hasFailed = recording === 'doubt' || recording === 'distrust'
  return hasFailed ? (stopAtUntracked(() => record(false)) ?? 'doubt') : recording
}

/** Whether two results have the same shape and leaves. A stand-in in `b` was returned, so is whole. */
function resultsAgree(a: unknown, b: unknown): boolean {
  return standInBehind(b) ? a === realValue(b) : sameChildren(a, b, resultsAgree)
}

/**
 * `s => s.selected === item` never looks inside `selected`, and a stand-in is not identical to `item`,
 * so such a run proves nothing. `s => !!byId(s.todos, 7)` does not look inside its row either, but of a
 * row that was looked up, or a field of an item, that is nearly always a test of presence. Those count
 * as whole. Returns whether no other object was left unopened.
 */
function settleUnopened(run: RecordingRun): boolean {
  for (const standIn of run.standIns.values()) {
    if (standIn.unopened === 0 || standIn.read.isWhole) continue
    if (standIn.way === 'key' || standIn.read.key === EVERY) return false
    standIn.whole()
  }
  return true
}

/**
 * An object that was opened may have been compared too. On stand-ins, `user.name && user === saved &&
 * s.editing` never gets to `s.editing`. So the selector runs again with `user` real, and must read
 * nothing new. A real object hides what is read inside it, so each needs a run of its own. Whole ones
 * have nothing to hide and are real in every run, and one run serves all the items of lists.
 * Returns, for each run, what makes the set of its real objects.
 */
function identityChecks(run: RecordingRun): (() => Set<unknown>)[] {
  const wholes: unknown[] = []
  const suspects = new Set<unknown>()
  for (const { value, read, way } of run.standIns.values()) {
    if (!read.parent) continue
    if (read.isWhole) wholes.push(value)
    // `undefined` asks for a run in which only the whole ones are real.
    suspects.add(way === 'list' ? EVERY : read.isWhole ? undefined : value)
  }
  return [...suspects].map((suspect) => () => new Set(wholes).add(suspect))
}
