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
