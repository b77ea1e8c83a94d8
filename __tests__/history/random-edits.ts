import fc from 'fast-check'
import { allPaths, clone, read } from '../support/random-trees'

const plain = { noNullPrototype: true }
const key = fc.constantFrom('a', 'b', 'c', 'id', '7', '', 'x/y', '~1')

export const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'a', 'b', '', true, null),
    fc.array(tie('json'), { maxLength: 8, size: 'medium' }),
    fc.dictionary(key, tie('json'), { maxKeys: 4, ...plain }),
  ),
}))

export const editsOf = (value) =>
  fc.array(
    fc.record({
      place: fc.nat(),
      kind: fc.constantFrom('set', 'insert', 'remove', 'move', 'reverse'),
      from: fc.nat(),
      to: fc.nat(),
      key,
      value,
    }),
    { minLength: 1, maxLength: 4 },
  )

const entriesOf = (item) =>
  item instanceof Map || item instanceof Set || Array.isArray(item)
    ? [...item.entries()]
    : Object.entries(item)

function rebuild(model, entries) {
  if (model instanceof Map) return new Map(entries)
  const values = entries.map(([, value]) => value)
  if (model instanceof Set) return new Set(values)
  return Array.isArray(model) ? values : Object.fromEntries(entries)
}

/** Changes one container of the store's state, chosen by number. */
export function applyEdit(store, { place, kind, from, to, key, value }) {
  const paths = [[], ...allPaths(store.state)].filter((path) => {
    const item = read(store.state, path)
    return item && typeof item === 'object'
  })
  const lens = store.storeFor(paths[place % paths.length])
  const entries = entriesOf(lens.state)
  const at = from % (entries.length || 1)
  if (kind === 'reverse') entries.reverse()
  else if (kind === 'remove') entries.splice(at, 1)
  else if (kind === 'move') entries.splice(to % (entries.length || 1), 0, ...entries.splice(at, 1))
  else if (kind === 'set' && entries.length > 0) entries[at] = [entries[at][0], clone(value)]
  else entries.splice(to % (entries.length + 1), 0, [key, clone(value)])
  lens.replace(rebuild(lens.state, entries))
}

/** Text that differs whenever contents or their order do, which `toEqual` does not see. */
export function spell(item) {
  if (!item || typeof item !== 'object') return `${typeof item} ${item}`
  const children = entriesOf(item).map(([at, child]) => `${spell(at)}: ${spell(child)}`)
  return `${item.constructor.name}(${children.join()})`
}

/** Commits as persist does for another tab: nothing in the new state is identical to the old. */
export function fromAnotherTab(store, edit) {
  const state = clone(store.state)
  edit(state)
  store.batch(() => store.replace(state), { origin: 'persist' })
}
