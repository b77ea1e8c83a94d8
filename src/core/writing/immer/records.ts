import { Immer, original } from 'immer'
import { isObject, type Fields } from '../../../values/containers.js'
import { fault } from '../../../values/truth-error.js'

// Everything that leans on Immer's insides is in this folder, so check each file of it on an upgrade.
//
// Immer keeps a private record for each draft. The names of its fields differ between Immer's builds,
// so they are learnt once, from a recipe whose records must hold known things.

/** Immer's record of one draft, to be read through `field`. */
export type DraftRecord = object

interface RecordFields {
  /** The record of the `produce` call. */
  scope: Fields
  parent: DraftRecord | undefined
  key: unknown
  draft: unknown
  base: unknown
  /** What becomes the result, if the draft `isModified`. */
  copy: unknown
  isModified: boolean
  /** Has each key that was assigned or deleted, but not one whose child was edited. */
  assigned: Map<unknown, boolean> | undefined
}

/** The last two are fields of a scope. */
type Names = Record<keyof RecordFields | 'immer' | 'records', string>

const RECORD = /* @__PURE__ */ Symbol.for('immer-state')
/** Marks the `Immer` of a store. The mark is global, as all copies of the library share their patches. */
export const IS_STORES: unique symbol = /* @__PURE__ */ Symbol.for('truth-store.immer')

const recordOf = (draft: unknown): Fields | undefined => (draft as Fields)[RECORD] as Fields

// Not marked as pure: Rollup would then skip its callback, and fold the result to `undefined`.
const names = learnNames()

function learnNames(): Names | undefined {
  const immer = new Immer()
  let learnt: Record<keyof Names, string | undefined> | undefined
  immer.produce({ child: { n: 0 } }, (parent) => {
    const draft = parent.child
    draft.n = 1
    const record = recordOf(draft)
    const scope = nameOf(record, (value) => !!nameOf(value, (inner) => inner === immer))
    const ofScope = record?.[scope as string]
    learnt = {
      scope,
      parent: nameOf(record, (value) => value === recordOf(parent)),
      key: nameOf(record, (value) => value === 'child'),
      draft: nameOf(record, (value) => value === draft),
      base: nameOf(record, (value) => value === original(draft)),
      copy: nameOf(record, (value) => value !== draft && (value as Fields)?.n === 1),
      isModified: nameOf(record, (value) => value === true),
      assigned: nameOf(record, (value) => value instanceof Map && value.has('n')),
      immer: nameOf(ofScope, (value) => value === immer),
      records: nameOf(ofScope, (value) => Array.isArray(value) && value[1] === record),
    }
  })
  return Object.values(learnt as object).every(Boolean) ? (learnt as Names) : undefined
}

/** The one field of `holder` whose value passes `test`. */
function nameOf(holder: unknown, test: (value: unknown) => boolean): string | undefined {
  const found = Object.entries(isObject(holder) ? holder : {}).filter(([, value]) => test(value))
  return found.length === 1 ? found[0]?.[0] : undefined
}

/** Without the names a recipe could store a wrong result, so none may run. */
function expectKnownRecords(): Names {
  if (names) return names
  throw fault(
    'UNKNOWN_IMMER',
    'recipes need the version of Immer that truth-store depends on',
    process.env.NODE_ENV !== 'production' &&
      'cannot run a recipe: this build of Immer is not one that truth-store knows. Remove any override or alias of the package immer, so that truth-store gets the version in its package.json.',
  )
}

export function field<K extends keyof RecordFields>(record: DraftRecord, name: K): RecordFields[K] {
  return (record as Fields)[expectKnownRecords()[name]] as RecordFields[K]
}

/** The records of all the drafts in the recipe that made `draft`, each after its parent's. The list grows. */
export function recordsBeside(draft: object): DraftRecord[] {
  return field(recordOf(draft) as DraftRecord, 'scope')[expectKnownRecords().records] as []
}

/** Whether a store's recipe made `draft`, and not the app's own use of Immer. */
export function isStoresDraft(draft: unknown): boolean {
  const record = recordOf(draft)
  return !!names && !!record && IS_STORES in (field(record, 'scope')[names.immer] as object)
}

/**
 * The rows that a list's draft holds now, for reading only. Reading the draft itself would make a draft
 * of each row, and `current` copies every row that was edited or added.
 */
export function rowsOf(draft: unknown[]): readonly unknown[] {
  const record = recordOf(draft) as DraftRecord
  return field(record, field(record, 'isModified') ? 'copy' : 'base') as unknown[]
}
