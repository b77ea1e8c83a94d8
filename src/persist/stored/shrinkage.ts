import { childOf, keysOf, kindOf } from '../../values/containers.js'

/**
 * Whether a change of version has lost most of the data, as a mistyped or forgotten migration
 * does. A backup after every migration would double what a nearly full storage has to hold.
 */
export function hasLostMost(before: unknown, after: unknown): boolean {
  return countValues(after) * 2 < countValues(before)
}

function countValues(root: unknown): number {
  const containers = new Set<unknown>([[root]])
  let count = 0
  for (const container of containers) {
    for (const key of keysOf(container)) {
      const child = childOf(container, key)
      if (kindOf(child)) containers.add(child)
      else if (child !== undefined) count++
    }
  }
  return count
}
