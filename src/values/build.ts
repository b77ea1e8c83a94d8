import { kindOf } from './containers.js'

/** An empty container of the same kind as `model`. */
export function emptyLike(model: unknown): object {
  const kind = kindOf(model)
  if (kind === 'array') return []
  if (kind === 'map') return new Map()
  if (kind === 'set') return new Set()
  return Object.getPrototypeOf(model) ? {} : (Object.create(null) as object)
}

/** Puts `child` in a container that is not frozen yet. `__proto__` stays an ordinary key. */
export function putChild(container: object, key: unknown, child: unknown): void {
  if (container instanceof Map) container.set(key, child)
  else if (container instanceof Set) container.add(child)
  else if (key !== '__proto__') Reflect.set(container, key as PropertyKey, child)
  else {
    const field = { value: child, enumerable: true, writable: true, configurable: true }
    Object.defineProperty(container, key, field)
  }
}

/** A container of the same kind as `model`, with these children. */
export function buildLike(model: unknown, entries: Iterable<readonly [unknown, unknown]>): object {
  const container = emptyLike(model)
  for (const [key, child] of entries) putChild(container, key, child)
  return container
}
