import { enableMapSet, Immer } from 'immer'
import type { Touched } from '../touched.js'
import { mendCollectionDrafts } from './collection-drafts.js'
import { noteEditedKeys } from './edited-keys.js'
import { IS_STORES, recordsBeside, type DraftRecord } from './records.js'
import { reassignUndefinedKeys } from './undefined-keys.js'

// Immer must not freeze, as it would freeze React elements too.
const immer = Object.assign(new Immer({ autoFreeze: false }), { [IS_STORES]: true })
enableMapSet()
mendCollectionDrafts(immer)

/** Runs `recipe` on a draft of `box`, and notes in `touched` which keys it changed. */
export function produceUnfrozen<T extends object>(
  box: T,
  recipe: (draft: T) => void,
  touched: Touched | undefined,
): T {
  let records: DraftRecord[] = []
  const result = immer.produce(box, (draft: T) => {
    records = recordsBeside(draft)
    recipe(draft)
    reassignUndefinedKeys(records)
  })
  // `enableArrayMethods` shows in the methods of any list's draft.
  if (touched) noteEditedKeys(records, touched, immer.createDraft([]).sort !== [].sort)
  return result
}
