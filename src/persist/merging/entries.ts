import { childOf, isObject, kindOf } from '../../core/tree/containers.js'

/** An object, Map or Set of the same kind as `model`. `__proto__` stays an ordinary key. */
export function rebuild(model: unknown, entries: [key: unknown, value: unknown][]): object {
  const kind = kindOf(model)
  if (kind === 'map') return new Map(entries)
  if (kind === 'set') return new Set(entries.map(([key]) => key))
  const object = Object.fromEntries(entries as [string, unknown][])
  return Object.getPrototypeOf(model) ? object : (Object.setPrototypeOf(object, null) as object)
}

/** The `id` of a list item that has a primitive one. */
export function idOf(item: unknown): unknown {
  const id = kindOf(item) === 'object' ? childOf(item, 'id') : undefined
  return isObject(id) ? undefined : (id ?? undefined)
}
