import { settle } from '../support/slow-page'
import { types } from 'node:util'
import { createSelector, lruMemoize, weakMapMemoize } from 'reselect'
import { createStore, derive } from 'truth-store'
import { inProduction } from '../support/helpers'

inProduction()

const hasStandIn = (value) => {
  if (types.isProxy(value)) return true
  if (!value || typeof value !== 'object') return false
  const isCollection = value instanceof Map || value instanceof Set
  return (isCollection ? [...value] : Object.values(value)).some(hasStandIn)
}

function initial() {
  const items = [3, 1, 2].map((id) => ({ id, kind: 'same' }))
  return {
    noise: 0,
    n: 1,
    items,
    selected: items[1],
    user: { name: 'Ada', age: 1 },
    dict: { a: 1 },
    map: new Map([['a', { n: 1 }]]),
    set: new Set([1]),
  }
}

const script = (start) => [
  (store) => store.set((s) => s.selected, start.items[0]),
  (store) => store.update((s) => (s.selected = s.items[2])),
  (store) => store.update((s) => s.user.age++),
  (store) => store.set((s) => s.user, start.user),
  (store) => store.set((s) => s.dict.b, undefined),
  (store) => store.update((s) => (s.dict.b = 2)),
  (store) => store.update((s) => delete s.dict.a),
  (store) => store.update((s) => s.map.get('a').n++),
  (store) => store.set((s) => s.map.get('b'), undefined),
  (store) => store.update((s) => s.map.delete('a')),
  (store) => store.update((s) => s.set.add(2)),
  (store) => store.update((s) => s.items.sort((a, b) => a.id - b.id)),
  (store) => store.update((s) => s.items[0].id++),
  (store) => store.update((s) => s.items.splice(1, 1)),
  (store) => store.update((s) => (s.items.length = 1)),
  (store) => store.update({ n: NaN }),
  (store) => store.update({ user: null }),
  (store) => store.update({ user: { name: 'Bo' } }),
  (store) => store.update({ user: ['list'], dict: new Map() }),
  (store) => store.batch(() => [store.reset(), store.update((s) => s.items.push({ id: 9 }))]),
  (store) => store.replace(initial()),
  (store) => store.reset(),
]

const memoised = (memoize) => () =>
  createSelector(
    [(s) => s.items, (s) => s.user],
    (items, user) => ({ items, first: items[0], name: user?.name }),
    {
      memoize,
      argsMemoize: memoize,
    },
  )

test.each([
  ["reselect's weakMapMemoize", memoised(weakMapMemoize)],
  ["reselect's lruMemoize", memoised(lruMemoize)],
  [
    'a WeakMap cache',
    () => {
      const cache = new WeakMap()
      return (s) => cache.get(s.items) ?? cache.set(s.items, [...s.items]).get(s.items)
    },
  ],
  ['selected === item', (start) => (s) => s.selected === start.items[0]],
  ['two places compared', () => (s) => s.selected === s.items[2]],
  ['includes', () => (s) => s.items.includes(s.selected)],
  ['indexOf', () => (s) => s.items.indexOf(s.selected)],
  ['indexOf a saved item', (start) => (s) => s.items.indexOf(start.items[2])],
  ['a saved list that includes', (start) => (s) => start.items.slice(0, 1).includes(s.selected)],
  ['a comparison in a callback', () => (s) => s.items.map((item) => item === s.selected)],
  [
    'a captured comparison',
    () =>
      ({ items, selected }) =>
        items.findIndex((item) => item === selected),
  ],
  ['truthiness', () => (s) => !!s.user],
  ['Array.isArray', () => (s) => Array.isArray(s.user) || s.user?.absent],
  ['in', () => (s) => 'b' in s.dict],
  ['hasOwnProperty', () => (s) => ({}).hasOwnProperty.call(s.dict, 'b')],
  ['Object.keys', () => (s) => Object.keys(s.dict)],
  ['Object.entries of an array', () => (s) => Object.entries(s.items)],
  ['spread', () => (s) => ({ ...s.user, items: [...s.items] })],
  ['JSON.stringify', () => (s) => JSON.stringify([s.user, s.items, s.dict])],
  ['an absent key', () => (s) => s.dict.b],
  ['Map.get', () => (s) => s.map.get('a')?.n],
  ['Map.has and size', () => (s) => [s.map.has('b'), s.map.size]],
  ['a copied Map', () => (s) => new Map(s.map)],
  ['a Set', () => (s) => [s.set.has(2), ...s.set]],
  ['a Set of places', () => (s) => new Set([s.user])],
  ['an index', () => (s) => s.items[2]?.id],
  ['a length', () => (s) => s.items.length],
  ['at', () => (s) => s.items.at(-1)],
  ['NaN', () => (s) => s.n],
  ['a path that throws for a while', () => (s) => s.user.name],
  [
    'a class instance around a place',
    () => (s) =>
      new (class Box {
        user = s.user
      })(),
  ],
])('%s is never stale and never leaks a stand-in', (_, makeSelector) => {
  for (const pause of [0, 2, 40]) {
    const start = initial()
    const store = createStore(start)
    const [selector, reference] = [makeSelector(start), makeSelector(start)]
    const guard = (select) => (s) => {
      try {
        return select(s)
      } catch {
        return 'threw'
      }
    }
    const derived = derive(store, guard(selector))
    derived.subscribe(() => {})
    let latest = selector(start)
    store.watch(guard(selector), (value) => (latest = value))

    for (const step of script(start)) {
      settle(store, pause)
      step(store)
      const expected = guard(reference)(store.state)
      expect([latest, derived.state]).toEqual([expected, expected])
      expect(hasStandIn([latest, derived.state, guard(selector)(store.state)])).toBe(false)
    }
  }
})

test('a selector that throws fails each update meanwhile, and is heard again after', () => {
  const store = createStore(initial())
  const listener = jest.fn()
  store.watch((s) => s.user.name, listener)
  settle(store)
  expect(() => store.update({ user: null })).toThrow(TypeError)
  expect(() => store.update({ n: 2 })).toThrow(TypeError)
  store.update({ user: { name: 'Bo' } })
  expect(listener.mock.calls).toEqual([['Bo', 'Ada']])
})

test('a watcher added inside a batch is filed against what the batch commits', () => {
  const store = createStore(initial())
  const listener = jest.fn()
  store.batch(() => {
    store.update({ n: 0 })
    store.watch((s) => (s.n ? s.user.age : s.dict.a), listener)
    store.update({ n: 1 })
  })
  store.update((s) => s.user.age++)
  expect(listener.mock.calls).toEqual([[2, 1]])
})

test('a path guarded by a comparison of two places is still heard', () => {
  const saved = { id: 1 }
  const store = createStore({
    noise: 0,
    items: [saved],
    selected: saved,
    ui: { mode: 1, editing: false },
  })
  const listener = jest.fn()
  store.watch(({ items, selected, ui }) => {
    const item = items[0]
    return [item.id, selected.id, ui.mode, item === selected && ui.editing]
  }, listener)
  settle(store)
  store.set((s) => s.ui.editing, true)
  expect(listener.mock.calls).toEqual([
    [
      [1, 1, 1, true],
      [1, 1, 1, false],
    ],
  ])
})

test.each([
  ['a Map', (item) => new Map([[1, item]]), (all) => [...all.values()]],
  ['a Set', (item) => new Set([item]), (all) => [...all]],
  ['an object', (item) => ({ item }), Object.values],
])('a path guarded by a comparison with what %s holds is still heard', (_, hold, valuesOf) => {
  const item = { id: 1 }
  const store = createStore({ noise: 0, all: hold(item), selected: item, editing: false })
  const listener = jest.fn()
  store.watch((s) => {
    const { selected } = s
    return selected.id && valuesOf(s.all).some((one) => one === selected) && s.editing
  }, listener)
  settle(store)
  store.update({ editing: true })
  expect(listener.mock.calls).toEqual([[true, false]])
})
