import { isDraft } from 'immer'
import { field, type DraftRecord } from './records.js'

/**
 * Immer takes a draft whose key is `undefined` for one with no parent, and would leave it in its Map.
 * It does replace a draft that was assigned, so each is assigned again at the end of the recipe.
 */
export function reassignUndefinedKeys(records: DraftRecord[]): void {
  for (const record of records) {
    const parent = field(record, 'key') === undefined && field(record, 'parent')
    const map = parent && field(parent, 'isModified') && field(parent, 'draft')
    if (!(map instanceof Map)) continue
    const child: unknown = map.get(undefined)
    if (isDraft(child)) map.set(undefined, null).set(undefined, child)
  }
}
