/** The methods that compare a Set with another, such as `union` and `isSubsetOf`. */
export const SET_OPERATIONS =
  /^(union|intersection|(d|symmetricD)ifference|is(SubsetOf|SupersetOf|DisjointFrom))$/

/**
 * Whether the engine supplies `method`. Such a method reaches straight into a Map or Set, past any
 * draft or view. One that an app added to the prototype has to call `get`, `set` and the like.
 */
export function isBuiltIn(method: unknown): boolean {
  return typeof method === 'function' && String(method).includes('[native code]')
}

type AnyMap = Map<unknown, unknown>

/** A Map's methods of these names, written with `has`, `set` and `get`, so that a draft sees the edit and a frozen Map refuses it. */
export const INSERTERS = {
  getOrInsert(this: AnyMap, key: unknown, value: unknown): unknown {
    if (!this.has(key)) this.set(key, value)
    return this.get(key)
  },
  getOrInsertComputed(this: AnyMap, key: unknown, compute: (key: unknown) => unknown): unknown {
    if (!this.has(key)) this.set(key, compute(key))
    return this.get(key)
  },
}
