import { keysOf, kindOf, type Fields } from '../../values/containers.js'
import type { Spot } from './spot.js'

export const spotsByView = /* @__PURE__ */ new WeakMap<object, Spot>()

/** The frozen data behind a view. Any other value is returned as it is. */
export function unwrapView(value: unknown): unknown {
  const spot = spotsByView.get(value as object)
  return spot ? spot.read() : value
}

/** Also unwraps the views inside new containers: in place, as they are about to be frozen. */
export function unwrapViewsIn(value: unknown): unknown {
  const containers = new Set<object>()
  const visit = (child: unknown): unknown => {
    const plain = unwrapView(child)
    if (kindOf(plain) && !Object.isFrozen(plain)) containers.add(plain as object)
    return plain
  }

  const result = visit(value)
  for (const container of containers) {
    if (container instanceof Map) {
      const entries = [...container]
      container.clear()
      for (const [key, child] of entries) container.set(unwrapView(key), visit(child))
    } else if (container instanceof Set) {
      const members = [...container]
      container.clear()
      for (const member of members) container.add(visit(member))
    } else {
      const fields = container as Fields
      for (const key of keysOf(fields) as PropertyKey[]) {
        const child = fields[key]
        const plain = visit(child)
        if (!Object.is(plain, child)) fields[key] = plain
      }
    }
  }
  return result
}
