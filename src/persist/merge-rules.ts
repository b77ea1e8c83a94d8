import { emptyLike } from '../values/build.js'
import { childOf, isObject, keysOf, kindOf } from '../values/containers.js'
import { merge } from '../values/merge/merge.js'
import { ABSENT, type Rule, type Sides } from '../values/merge/rule.js'
import type { Path } from '../values/path.js'
import { idOf } from '../values/row-id.js'
import { isSame } from '../values/merge/keep-identity.js'

/** A shorter string is a setting, such as a theme or a route, which a newer choice may replace. */
export const SHORTEST_DOCUMENT = 200

/** Repeats edits on another state. A Map's key that is an object does not survive the storage. */
export const REPEAT: Rule = {
  isSame,
  isWhole: (value) => value instanceof Map && keysOf(value).some(isObject),
  settle: ({ mine }) => mine,
}

/** Puts a picked part back into the state. `pick` chooses fields, so a list is replaced whole. */
export const OVERLAY: Rule = {
  ...REPEAT,
  isWhole: (value) =>
    Array.isArray(value) || (kindOf(value) !== 'object' && keysOf(value).some(isObject)),
}

/** Called when a conflict discards more than a short value. `isMine` says that it was this tab's. */
export type OnLoss = (path: Path, isMine: boolean) => void

/** Whoever edited before the first load had not seen the saved data, and the edit always wins. */
export function earlyEditRule(onLoss: OnLoss): Rule {
  return { ...blindEditRule(onLoss), keepsNamesakes: true }
}

/** A store on a server is not shown others' changes. Where its edit meets one, the edit wins. */
export function blindEditRule(onLoss: OnLoss): Rule {
  return reporting(() => true, onLoss)
}

/**
 * Between tabs, a removal wins over an edit. Of two new rows with one id, the stored one wins. In
 * any other conflict this tab wins. If the text `isBehind`, its writer had missed a write, so a
 * row that it lacks was not removed, and stays.
 */
export function tabRule(onLoss: OnLoss, isBehind: boolean): Rule {
  return reporting(
    ({ base, mine, theirs }) =>
      theirs === ABSENT ? isBehind : base !== ABSENT || idOf(mine) === undefined,
    onLoss,
  )
}

function reporting(doesMineWin: (conflict: Sides) => boolean, onLoss: OnLoss): Rule {
  const settle: Rule['settle'] = (conflict, path) => {
    const { base, mine, theirs } = conflict
    const isMineKept = doesMineWin(conflict)
    // Where both sides made a container of their own, the children of both survive.
    const kind = kindOf(mine)
    const isJoined = kind && kind === kindOf(theirs) && kind !== kindOf(base)
    if (isJoined) {
      const inside = reporting((inner) => isMineKept && doesMineWin(inner), onLoss)
      return merge({ base: emptyLike(mine), mine, theirs }, inside, path)
    }
    const [kept, lost] = isMineKept ? [mine, theirs] : [theirs, mine]
    // Two entries under one new key, such as an id, are two records, however small.
    const isLoss = base === ABSENT || (kept === ABSENT ? hasGained(base, lost) : isContent(lost))
    if (isLoss) onLoss(path, !isMineKept)
    return kept
  }
  return { ...REPEAT, settle }
}

/** When an edited row is removed, only the edit counts as lost. A ticked box needs no backup. */
function hasGained(base: unknown, edited: unknown): boolean {
  if (idOf(base) === undefined || idOf(edited) === undefined) return isContent(edited)
  return keysOf(edited).some((key) => {
    const field = childOf(edited, key)
    return isContent(field) && !isSame(field, childOf(base, key))
  })
}

function isContent(value: unknown): boolean {
  if (typeof value === 'string') return value.length >= SHORTEST_DOCUMENT
  if (Array.isArray(value)) return value.length > 0
  return kindOf(value) ? keysOf(value).length > 0 : ArrayBuffer.isView(value)
}
