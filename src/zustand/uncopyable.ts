// How to tell the app's objects for which a copy of their fields will not do.
import { isObject, kindOf, type Fields } from '../values/containers.js'

/** Another site's window and a dead draft throw at a touch, so that a store cannot even hold them. */
export function isReadable(value: unknown): boolean {
  try {
    kindOf(value)
    return true
  } catch {
    return false
  }
}

/** A getter must stay live, and may throw if it is read before its time. */
export function hasGetter(object: object): boolean {
  return Object.keys(object).some((key) => Object.getOwnPropertyDescriptor(object, key)?.get)
}

/** Whether this is a ref that React has filled. Undo must not swap it for one that React does not know. */
export function isAttachedRef(container: object): boolean {
  const { current } = container as Fields
  const isNode = isObject(current) && isReadable(current) && 'nodeType' in current
  return isNode && Object.keys(container).length === 1
}
