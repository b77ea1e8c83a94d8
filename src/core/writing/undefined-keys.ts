import { isDraft, isModified, type Immer } from 'immer'
import { scopeOf } from './immer-records.js'

type AnyMap = Map<unknown, unknown>

/** For each running recipe, the Map drafts whose key `undefined` it read. Unset until one does. */
let undefinedKeys: WeakMap<object, Set<AnyMap>> | undefined

export function noteUndefinedKeys(prototype: AnyMap, immer: Immer): void {
  const { get } = prototype
  prototype.get = function (this: AnyMap, key) {
    const scope = key === undefined && scopeOf(this, immer)
    if (scope) {
      undefinedKeys ??= new WeakMap()
      undefinedKeys.set(scope, (undefinedKeys.get(scope) ?? new Set<AnyMap>()).add(this))
    }
    return get.call(this, key)
  }
}

/**
 * Immer takes a draft whose key is `undefined` for one with no parent, and would leave it in its Map.
 * It does replace a draft that was assigned, so each is assigned again at the end of the recipe.
 */
export function reassignUndefinedKeys(root: object, immer: Immer): void {
  for (const map of undefinedKeys?.get(scopeOf(root, immer) as object) ?? []) {
    const child = map.get(undefined)
    if (isModified(map) && isDraft(child)) map.set(undefined, null).set(undefined, child)
  }
}
