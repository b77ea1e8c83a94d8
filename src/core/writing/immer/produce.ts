import { enableMapSet, Immer } from 'immer'
import type { Touched } from '../touched.js'
import { mendCollectionDrafts } from './collection-drafts.js'
import { noteEditedKeys } from './edited-keys.js'
import { IS_STORES, recordsBeside, type DraftRecord } from './records.js'
import { reassignUndefinedKeys } from './undefined-keys.js'

const immer = createImmer()

function createImmer(): Immer {
  enableMapSet()
  const created = Object.assign(new Immer(), { [IS_STORES]: true })
  mendCollectionDrafts(created)
  return created
}

/**
 * Immer must not freeze, as it would freeze React elements too. Its option `autoFreeze: false` can
 * leave dead drafts inside newly assigned objects. A `produce` inside another has neither fault.
 */
export function produceUnfrozen<T extends object>(
  box: T,
  recipe: (draft: T) => void,
  touched: Touched | undefined,
): T {
  let result = box
  immer.produce([], (list: unknown[]) => {
    let records: DraftRecord[] = []
    result = immer.produce(box, (draft: T) => {
      records = recordsBeside(draft)
      recipe(draft)
      reassignUndefinedKeys(records)
    })
    // `enableArrayMethods` shows in the methods of any list's draft.
    if (touched) noteEditedKeys(records, touched, list.sort !== [].sort)
  })
  return result
}
