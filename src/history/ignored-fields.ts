import { alignItems, alignKeys } from '../values/diff/align.js'
import { contentsOf, rebuilt, sharedKind } from '../values/diff/contents.js'
import { matchesPath, patternsAt, type Patterns } from '../values/path-patterns.js'

/**
 * `before`, with the ignored fields of `after`. A row that only one of them has is left as it is,
 * so a removed row comes back whole.
 */
export function withIgnoredFields(before: unknown, after: unknown, ignored: Patterns): unknown {
  if (ignored.length === 0 || Object.is(before, after)) return before
  if (matchesPath(ignored, [])) return after
  if (!sharedKind(before, after)) return before

  const [old, next] = [contentsOf(before), contentsOf(after)]
  const targets = old.keys ? alignKeys(next.keys!, old.keys) : alignItems(next.values, old.values)
  const children = Array.from(old.values, (value, at): [key: unknown, value: unknown] => {
    const key = old.keys ? old.keys[at] : at
    const target = targets[at]!
    if (target < 0 || Object.is(value, next.values[target])) return [key, value]
    return [key, withIgnoredFields(value, next.values[target], patternsAt(ignored, [key]))]
  })

  // An ignored child may also have come, gone or changed its position, which is no step either.
  const ends = ignored.filter((steps) => steps.length === 1)
  const isIgnored = (key: unknown): boolean => ends.length > 0 && matchesPath(ends, [key])
  const kept = children.filter(([key]) => !isIgnored(key))
  next.values.forEach((value, at) => {
    const key = next.keys ? next.keys[at] : at
    if (isIgnored(key)) kept.splice(at, 0, [key, value])
  })
  return rebuilt(before, {
    keys: old.keys && kept.map(([key]) => key),
    values: kept.map(([, value]) => value),
  })
}
