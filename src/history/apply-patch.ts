import { isObject, kindOf, type Fields } from '../values/containers.js'
import { containerLike, contentsOf, DEEPEST } from '../values/diff/contents.js'
import { isSparse } from '../values/diff/sparse.js'

/** What is wrong with a patch. Whoever applied it adds which one it was. */
export class PatchFault extends Error {}

type Open = unknown[] | Fields

/** A value being patched. A container is copied when first edited, and then edited in place. */
export interface Patcher {
  apply(patch: unknown): void
  finish(): unknown
}

export function createPatcher(initial: unknown): Patcher {
  const holder: unknown[] = [initial]
  /** Each copy, and what it is a copy of. The copy of a Map or Set is a list until the end. */
  const originals = new Map<unknown, unknown>()

  function open(parent: Open, key: string | number): Open {
    const value = (parent as Fields)[key]
    if (originals.has(value)) return value as Open
    const kind = kindOf(value)
    if (!kind) throw new PatchFault('its path leads through a value that is no container')
    if (isSparse(value)) throw new PatchFault('its path leads through an array of mostly holes')
    // Without a prototype, `__proto__` is a key like any other.
    const copy = (
      kind === 'object' ? Object.assign(Object.create(null), value) : [...(value as unknown[])]
    ) as Open
    originals.set(copy, value)
    return ((parent as Fields)[key] = copy)
  }

  function locate(pointer: unknown, isNew = false): [parent: Open, key: string | number] {
    let place: [Open, string | number] = [holder, 0]
    parsePointer(pointer).forEach((token, depth, { length }) => {
      const parent = open(...place)
      place = [parent, keyIn(parent, token, isNew && depth === length - 1)]
    })
    return place
  }

  function add(pointer: unknown, value: unknown, index: unknown): void {
    const [parent, key] = locate(pointer, true)
    if (parent === holder) holder[0] = value
    else if (Array.isArray(parent)) parent.splice(key as number, 0, value)
    else placeKey(parent, key as string, value, index)
  }

  function remove(pointer: unknown): unknown {
    const [parent, key] = locate(pointer)
    if (parent === holder) throw new PatchFault('it removes the whole state')
    const value = (parent as Fields)[key]
    if (Array.isArray(parent)) parent.splice(key as number, 1)
    else delete parent[key]
    return value
  }

  function close(value: unknown): unknown {
    if (!originals.has(value)) return value
    const original = originals.get(value)
    const { keys, values } = contentsOf(value)
    const children = values.map(close)
    if (kindOf(original) !== 'map') return containerLike(original, { keys, values: children })
    if (!children.every((entry) => Array.isArray(entry) && entry.length === 2)) {
      throw new PatchFault('a Map is given an entry that is no [key, value] pair')
    }
    return new Map(children as [unknown, unknown][])
  }

  return {
    apply(patch) {
      if (!isObject(patch)) throw new PatchFault('it is no object')
      const { op, path, from, value, index } = patch as Fields
      if ((op === 'add' || op === 'replace') && !('value' in patch)) {
        throw new PatchFault('it has no value (JSON drops undefined and functions)')
      }
      if (op === 'add') add(path, value, index)
      else if (op === 'remove') remove(path)
      else if (op === 'move') add(path, remove(from), index)
      else if (op === 'replace') {
        const [parent, key] = locate(path)
        Reflect.set(parent, key, value)
      } else throw new PatchFault('its op is none of add, remove, replace and move')
    },
    finish: () => close(holder[0]),
  }
}

function parsePointer(pointer: unknown): string[] {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) {
    throw new PatchFault('its path is no JSON Pointer')
  }
  const tokens = pointer.split('/').slice(1)
  if (tokens.length > 2 * DEEPEST + 2) throw new PatchFault('its path is too deep')
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}

function keyIn(parent: Open, token: string, mayBeNew: boolean): string | number {
  if (Array.isArray(parent)) {
    const index = token === '-' ? parent.length : /^(0|[1-9]\d*)$/.test(token) ? Number(token) : NaN
    if (index < parent.length + (mayBeNew ? 1 : 0)) return index
  } else if (mayBeNew || token in parent) {
    return token
  }
  throw new PatchFault('the state has no such place')
}

function placeKey(object: Fields, key: string, value: unknown, index: unknown): void {
  object[key] = value
  if (index === undefined) return
  if (!Number.isInteger(index) || (index as number) < 0) {
    throw new PatchFault('its index is no whole number')
  }
  const others = Object.keys(object).filter((other) => other !== key)
  for (const later of others.slice(index as number)) {
    const child = object[later]
    delete object[later]
    object[later] = child
  }
}
