import { alignItems } from '../../values/diff/align.js'

/** For each row of a list, the index that it had before, or `undefined` for a new row. */
export type Origins = (number | undefined)[]

/** Works out where the rows came from when the store, not the form, has changed a list. */
export function matchRows(before: readonly unknown[], after: readonly unknown[]): Origins {
  return alignItems(before, after).map((source) => (source < 0 ? undefined : source))
}
