import { keysOf, kindOf, type Fields, type Kind } from '../containers.js'
import { buildLike } from '../build.js'
import { isSparse } from './sparse.js'

/** Below this depth a branch counts as one value, so that no walk overflows the stack. */
export const DEEPEST = 500

/** Any container as lists. An array has no keys, and a Set's members are their own. */
export interface Contents {
  readonly keys: readonly unknown[] | undefined
  readonly values: readonly unknown[]
}

export function contentsOf(container: unknown): Contents {
  const kind = kindOf(container)
  if (kind === 'array') return { keys: undefined, values: container as unknown[] }
  const keys = keysOf(container)
  if (kind === 'object')
    return { keys, values: keys.map((key) => (container as Fields)[key as string]) }
  return {
    keys,
    values: kind === 'set' ? keys : [...(container as Map<unknown, unknown>).values()],
  }
}

/** A container of the same kind as `model`. `__proto__` stays an ordinary key. */
export function containerLike(model: unknown, { keys = [], values }: Contents): unknown {
  if (Array.isArray(model)) return values
  return buildLike(
    model,
    values.map((value, at) => [keys[at], value]),
  )
}

/** `containerLike`, or the model itself if it has these very contents. */
export function rebuilt(model: unknown, contents: Contents): unknown {
  const { keys, values } = contentsOf(model)
  const isUnchanged =
    values.length === contents.values.length &&
    contents.values.every(
      (value, at) => Object.is(value, values[at]) && Object.is(contents.keys?.[at], keys?.[at]),
    )
  return isUnchanged ? model : containerLike(model, contents)
}

/** The kind of a container that can be gone through. A sparse array counts as one value. */
export function walkedKind(value: unknown): Kind | undefined {
  return isSparse(value) ? undefined : kindOf(value)
}

/** The kind of two containers that can be compared child by child. */
export function sharedKind(a: unknown, b: unknown): Kind | undefined {
  const kind = walkedKind(a)
  if (!kind || kind !== walkedKind(b)) return undefined
  return !Object.getPrototypeOf(a) === !Object.getPrototypeOf(b) ? kind : undefined
}
