import { alignItems, alignKeys } from '../values/diff/align.js'
import { containerLike, contentsOf, DEEPEST, sharedKind } from '../values/diff/contents.js'
import { deltaOf } from '../values/diff/delta.js'
import { findSteady, findTargets } from '../values/diff/sequences.js'
import { idOf } from '../values/row-id.js'

type Child = [key: unknown, value: unknown]

/**
 * `theirs`, with the changes that lead from `base` to `ours`. Where both changed the same thing,
 * or one removed what the other edited, theirs stays.
 */
export function merge(base: unknown, ours: unknown, theirs: unknown, way = new Set()): unknown {
  if (Object.is(theirs, base)) return ours
  if (Object.is(ours, base)) return theirs
  const kind = sharedKind(base, ours)
  if (!kind || !sharedKind(base, theirs) || way.has(base) || way.size > DEEPEST) {
    return deltaOf(base, theirs) ? theirs : ours
  }

  const [old, our, their] = [contentsOf(base), contentsOf(ours), contentsOf(theirs)]
  // A Set that was loaded has new objects for members, so it is followed as a list is.
  const isList = kind === 'array' || kind === 'set'
  const ourSources = isList
    ? alignItems(old.values, our.values, kind === 'set')
    : alignKeys(old.keys!, our.keys!)
  const theirSources = isList
    ? alignItems(old.values, their.values, true)
    : alignKeys(old.keys!, their.keys!)
  const inOurs = findTargets(ourSources, old.values.length)
  const inTheirs = findTargets(theirSources, old.values.length)
  const [ourSteady, theirSteady] = [findSteady(ourSources), findSteady(theirSources)]

  way.add(base)
  const kept = their.values.map((value, at): Child | undefined => {
    const [key, source] = [their.keys?.[at], theirSources[at]!]
    if (source < 0) return [key, value]
    const ourAt = inOurs[source]!
    if (ourAt >= 0) return [key, merge(old.values[source], our.values[ourAt], value, way)]
    return deltaOf(old.values[source], value) ? [key, value] : undefined
  })
  way.delete(base)

  // What we added or moved goes behind the nearest earlier child that neither side moved.
  const theirAdded = their.values.filter((_, at) => theirSources[at] === -1)
  const taken = new Set(isList ? theirAdded.map(idOf) : their.keys)
  if (isList) taken.delete(undefined)
  const behind = new Map<number, Child[]>()
  let anchor = -1
  const insert = (child: Child): void => {
    if (!behind.has(anchor)) behind.set(anchor, [])
    behind.get(anchor)!.push(child)
  }
  ourSources.forEach((source, at) => {
    const [key, value] = [our.keys?.[at], our.values[at]]
    const theirAt = inTheirs[source] ?? -1
    if (source < 0) {
      if (!taken.has(isList ? idOf(value) : key)) insert([key, value])
    } else if (theirSteady[theirAt] && ourSteady[at]) {
      anchor = theirAt
    } else if (theirSteady[theirAt]) {
      insert(kept[theirAt]!)
      kept[theirAt] = undefined
    }
  })

  const children = [
    ...(behind.get(-1) ?? []),
    ...kept.flatMap((child, at) => [...(child ? [child] : []), ...(behind.get(at) ?? [])]),
  ]
  const keys = children.map(([key]) => key)
  const values = children.map(([, value]) => value)
  const isUnchanged =
    values.length === their.values.length &&
    values.every((value, at) => Object.is(value, their.values[at]) && keys[at] === their.keys?.[at])
  return isUnchanged ? theirs : containerLike(theirs, { keys, values })
}
