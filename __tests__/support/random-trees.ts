import fc from 'fast-check'

const key = fc.constantFrom('a', 'b', 'c')
const leaf = fc.constantFrom(0, 1, 2, 'a', 'b', '', true, false, null, NaN)

export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.array(leaf, { maxLength: 2 }).map((members) => new Set(members)),
  ),
}))

export const tree = fc.record({ a: value, b: value, c: value }, { noNullPrototype: true })

const childrenOf = (item) => {
  if (item instanceof Map || Array.isArray(item)) return [...item.entries()]
  return item && typeof item === 'object' ? Object.entries(item) : []
}

export function clone(item) {
  if (!item || typeof item !== 'object') return item
  if (item instanceof Set) return new Set(item)
  if (Array.isArray(item)) return item.map(clone)
  const children = childrenOf(item).map(([at, child]) => [at, clone(child)])
  return item instanceof Map ? new Map(children) : Object.fromEntries(children)
}

export function allPaths(item) {
  return childrenOf(item).flatMap(([at, child]) => [
    [at],
    ...allPaths(child).map((rest) => [at, ...rest]),
  ])
}

export function read(item, path) {
  return path.reduce((parent, at) => (parent instanceof Map ? parent.get(at) : parent[at]), item)
}
