import type { Immer } from 'immer'
import { isBuiltIn, SET_OPERATIONS } from '../../../values/collection-methods.js'
import type { Fields } from '../../../values/containers.js'
import { fault } from '../../../values/truth-error.js'
import { IS_STORES, isStoresDraft } from './records.js'
import { operate, serveAsArgument, type Operation } from './set-operations.js'

// Immer's draft of a Map or Set is an empty one whose methods are overridden. One that Immer does not
// know would see that empty collection, so it is refused. This file also puts our Set operations in place of
// Immer's. All users of Immer share the two draft classes, so each change acts only on the drafts of a store.

export function mendCollectionDrafts(immer: Immer): void {
  const [mapDraft, setDraft] = [new Map(), new Set()].map((empty) =>
    Object.getPrototypeOf(immer.createDraft(empty)),
  )
  // Another copy of the library may have been here first.
  if (IS_STORES in setDraft) return
  setDraft[IS_STORES] = true
  supplyNewerMethods(mapDraft)
  supplyNewerMethods(setDraft)
  serveAsArgument(setDraft)
}

/** A Proxy behind Immer's class hears of every method that the class lacks, a late polyfill's too. */
function supplyNewerMethods(prototype: object): void {
  function get(inherited: object, key: PropertyKey, draft: unknown): unknown {
    const method = Reflect.get(inherited, key, draft) as Operation
    if (typeof method !== 'function' || key in {} || !isStoresDraft(draft)) return method
    const name = String(key)
    if (SET_OPERATIONS.test(name)) {
      return (other: unknown) => operate(Reflect.get(Set.prototype, name), draft, other)
    }
    return isBuiltIn(method) ? () => refuseMethod(name) : method
  }
  // Immer's Set operations move behind the Proxy, where the app's own drafts still find them.
  const behind = Object.create(Object.getPrototypeOf(prototype)) as Fields
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (!SET_OPERATIONS.test(name)) continue
    behind[name] = (prototype as Fields)[name]
    delete (prototype as Fields)[name]
  }
  Object.setPrototypeOf(prototype, new Proxy(behind, { get }))
}

function refuseMethod(name: string): never {
  throw fault(
    'INVALID_ARGUMENT',
    `a draft has no ${name}`,
    process.env.NODE_ENV !== 'production' &&
      `cannot call ${name} on the draft of a Map or Set: the store does not know that method. Call it on a copy, such as new Set(draft), and store the result.`,
  )
}
