import { containerLike, contentsOf } from './contents.js'
import type { Delta } from './delta.js'

/**
 * Given a value equal to the one that `delta` led to, makes the one that it came from. Branches
 * that the delta leaves alone keep their identity.
 */
export function revert(value: unknown, delta: Delta | undefined): unknown {
  if (!delta) return value
  if (delta.kind === 'swap') return delta.before

  const contents = contentsOf(value)
  const children = [...contents.values]
  for (const { at, delta: inner } of delta.changed) children[at] = revert(children[at], inner)
  if (delta.added.length + delta.removed.length + delta.moved.length === 0) {
    return containerLike(value, { keys: contents.keys, values: children })
  }

  const size = children.length - delta.added.length + delta.removed.length
  const keys = new Array<unknown>(size)
  const values = new Array<unknown>(size)
  const place = (at: number, key: unknown, child: unknown): void => {
    keys[at] = key
    values[at] = child
  }
  for (const { at, key, value: child } of delta.removed) place(at, key, child)
  for (const { at, key, from } of delta.moved) place(from, key, children[at])

  // The rest kept their order, and fill the places that are left.
  const unsteady = new Set([...delta.added, ...delta.moved].map(({ at }) => at))
  let free = 0
  children.forEach((child, at) => {
    if (unsteady.has(at)) return
    while (free in values) free++
    place(free, contents.keys?.[at], child)
  })
  return containerLike(value, { keys, values })
}
