import { alignItems } from '../../values/diff/align.js'
import { idOf } from '../../values/row-id.js'

type List = readonly unknown[]

/** For each row of a list, the index that it had before, or `undefined` for a new row. */
export type Origins = (number | undefined)[]

export type MatchRows = (before: List, after: List) => Origins

/** Works out where the rows came from when the store, not the form, has changed a list. */
export const matchRows: MatchRows = (before, after) =>
  alignItems(before, after).map((source) => (source < 0 ? undefined : source))

/** The same for a list from a server, which may have given an id to a row that had none. */
export const matchLoadedRows: MatchRows = (before, after) =>
  matchRows(before, hideIds(after, before))

/** The same for the answer to a submit, in which a row's temporary id may have been replaced. */
export const matchSavedRows: MatchRows = (before, after) =>
  matchLoadedRows(hideIds(before, after), after)

/** The rows without the ids that `others` lack, so that their fields or positions pair them. */
function hideIds(rows: List, others: List): List {
  const known = new Set([undefined, ...others.map(idOf)])
  return rows.map((row) => {
    if (known.has(idOf(row))) return row
    const fields = Object.entries(row as object)
    return Object.fromEntries(fields.filter(([key, value]) => idOf({ [key]: value }) === undefined))
  })
}
