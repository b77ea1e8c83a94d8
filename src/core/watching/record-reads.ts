import { kindOf } from '../../values/containers.js'
import { sameChildren } from '../../values/shallow-equal.js'
import { Read } from '../places/stand-in.js'
import { BY_ID, createTrace, EVERY, readBehind, realValue, type Selector } from '../places/trace.js'
import { stopAtUntracked } from './untracked.js'

/** Each object costs a further run, which by columns goes through the lists again. */
const MOST_OBJECTS = { columns: 10, whole: 100 }

/**
 * `doubt` may pass with the state. `distrust` means that the selector can tell stand-ins from real
 * values, so that later agreement would prove nothing.
 */
export type Recording = Read[] | 'doubt' | 'distrust'

/** Whether two results have the same shape and leaves. Stand-ins in `b` count as returned. */
function resultsAgree(a: unknown, b: unknown): boolean {
  return readBehind(b) ? a === realValue(b) : sameChildren(a, b, resultsAgree)
}

/** What a selector built is compared by content, and what it took from the state by identity. */
function isBuiltAlike(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (!(kindOf(b) && Object.isFrozen(b)) && sameChildren(a, b, isBuiltAlike))
}

/** Whether a selector's new result says nothing that its last did not. A cycle counts as news. */
export function isSameResult(last: unknown, result: unknown): boolean {
  try {
    return isBuiltAlike(last, result)
  } catch {
    return false
  }
}

/**
 * Runs `selector` on stand-ins and returns its reads. `value` is what it has just returned for the
 * real state. One that cannot be followed by columns may still be followed by whole lists.
 */
export function recordReads(selector: Selector, state: unknown, value: unknown): Recording {
  const attempt = (lists: 'columns' | 'whole'): Recording =>
    stopAtUntracked(() => recordBy(lists, selector, state, value)) ?? 'doubt'
  const reads = attempt('columns')
  return Array.isArray(reads) ? reads : attempt('whole')
}

function recordBy(
  lists: 'columns' | 'whole',
  selector: Selector,
  state: unknown,
  value: unknown,
): Recording {
  const run = (exposed?: Set<unknown>): Read[] | undefined => {
    const trace = createTrace(lists, exposed)
    return resultsAgree(value, selector(new Read(trace, state).handOut())) ? trace.reads : undefined
  }
  const reads = run()
  if (!reads) return 'distrust'

  const objects = new Set()
  const wholes: unknown[] = []
  for (const read of reads) {
    if (!read.kind) continue
    if (read.held && !read.isWhole) {
      // An object that was only held may have been compared by identity, which a stand-in fails.
      // For a row that was found, or a field of one, a mere test of presence is the likely use.
      if (read.isItem || !(read.isListed || read.parent?.key === BY_ID)) return 'doubt'
      read.whole()
    }
    if (read.isListed) objects.add(EVERY)
    else if (read.parent) objects.add(read.isWhole ? wholes : read.value)
    if (read.isWhole && !read.isListed) wholes.push(read.value)
  }
  // So may one that was also read, and `item === saved && s.editing` then hides a path. Each is
  // handed out as it is in a run of its own, which must read nothing new. One run serves the items
  // of lists, and one the wholly read objects, which hide nothing and so are real in all of them.
  if (objects.size > MOST_OBJECTS[lists]) return 'distrust'
  for (const object of objects) {
    const exposed = new Set(wholes).add(object)
    if (!isCoveredBy(reads, run(exposed), exposed)) return 'distrust'
  }
  return reads
}

/** Whether `known` holds all of `reads`, in the same order. */
function isCoveredBy(known: Read[], reads: Read[] | undefined, exposed: Set<unknown>): boolean {
  let matched = 0
  for (const { parent, key, isWhole } of known) {
    const read = reads?.[matched]
    if (!read) break
    const isSamePlace = read.key === key && read.parent?.value === parent?.value
    if (isSamePlace && (isWhole || !read.isWhole || exposed.has(read.value))) matched++
  }
  return matched === reads?.length
}
