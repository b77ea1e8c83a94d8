/** @jest-environment jsdom */
import { act, render } from '@testing-library/react'
import fc from 'fast-check'
import { memo } from 'react'
import { byId, createStore, opaque, reconcile } from 'truth-store'
import { combineModels, defineModel } from 'truth-store/models'
import { useStore } from 'truth-store/react'
import { errorOf } from '../support/helpers'
import { clone, tree } from '../support/random-trees'

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, tags: ['a'] }))
const refetch = (store, rows) => store.update((s) => (s.rows = reconcile(s.rows, rows)))

test('a refetch renders the row that changed, also after one was inserted at the top', () => {
  const store = createStore({ rows: rowsOf(200) })
  let rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return useStore(store, (s) => byId(s.rows, id)).tags.join()
  })
  const List = () =>
    useStore(store, (s) => s.rows.map((row) => row.id)).map((id) => <Row key={id} id={id} />)
  render(<List />)
  rendered = []

  act(() => refetch(store, rowsOf(200)))
  expect(rendered).toEqual([])
  const fetched = [{ id: 'new', tags: [] }, ...rowsOf(200).with(7, { id: 7, tags: ['b'] })]
  act(() => refetch(store, fetched))
  expect(rendered).toEqual(['new', 7])
  expect(store.state.rows).toEqual(fetched)
})

test('equal data makes no commit from a recipe, a setter, set or an action', () => {
  const rows = defineModel({
    state: rowsOf(3),
    actions: { received: (list, fetched) => reconcile(list, fetched) },
  })
  const { store, actions } = combineModels({ rows })
  const listener = jest.fn()
  store.subscribe(listener)
  refetch(store, rowsOf(3))
  store.update(
    (s) => s.rows,
    (list) => reconcile(list, rowsOf(3)),
  )
  store.set((s) => s.rows, reconcile(store.state.rows, rowsOf(3)))
  actions.rows.received(rowsOf(3))
  expect(listener).not.toHaveBeenCalled()
})

test.each(['id', '_id', 'uuid', 'key'])('rows are matched by %s wherever they moved', (key) => {
  const old = ['a', 'b', 'c', 'd'].map((id) => ({ [key]: id, tags: [id], n: 0 }))
  const next = reconcile(old, clone([old[3], { ...old[2], n: 1 }, old[0]]))
  expect(next.map((row) => old.indexOf(row))).toEqual([3, -1, 0])
  expect(next[1].tags).toBe(old[2].tags)
})

test('rows without an id, or with a shared one, are matched by position', () => {
  const old = [{ n: 1 }, { n: 2 }, { key: 'k', n: 3 }, { key: 'k', n: 4 }]
  expect(reconcile(old, clone(old))).toBe(old)
  const next = reconcile(old, clone(old).with(0, { n: 0 }))
  expect(next.map((row) => old.indexOf(row))).toEqual([-1, 1, 2, 3])
})

test('what is taken from the incoming data is copied, so the store freezes none of it', () => {
  const store = createStore({ rows: [] })
  const fetched = [{ id: 1, tags: [], map: new Map([['k', {}]]), set: new Set([{}]) }]
  refetch(store, fetched)
  const [{ tags, map, set }] = fetched
  const parts = [fetched, fetched[0], tags, map, map.get('k'), set, ...set]
  expect(parts.filter(Object.isFrozen)).toEqual([])
  expect(store.state.rows).toEqual(fetched)
})

test('either side may be an edited draft, or be built from drafts', () => {
  const store = createStore({ rows: rowsOf(3), map: new Map([['k', { n: 1 }]]) })
  const { rows, map } = store.state
  store.update((s) => {
    s.rows[0].tags.push('b')
    s.rows = reconcile(s.rows, [...s.rows.slice(0, 2), { id: 2, tags: ['a'] }, { id: 3 }])
    s.map = reconcile(s.map, new Map([['k', { n: 1 }]]))
  })
  expect(store.state.rows.map((row) => rows.indexOf(row))).toEqual([-1, 1, 2, -1])
  expect(store.state.rows[0].tags).toEqual(['a', 'b'])
  expect(store.state.map).toBe(map)
})

test('Dates are equal by time, and other opaque values are taken as they are', () => {
  const old = { at: new Date(5), url: new URL('https://example.com'), ref: opaque({}) }
  const incoming = { at: new Date(5), url: new URL('https://example.com'), ref: opaque({}) }
  const next = reconcile(old, incoming)
  expect(next.at).toBe(old.at)
  expect(next.url).toBe(incoming.url)
  expect(next.ref).toBe(incoming.ref)
})

test("the order of an object's keys is no difference, but that of a Map's is", () => {
  const old = { a: 1, b: 1 }
  expect(reconcile(old, { b: 1, a: 1 })).toBe(old)
  const next = reconcile(new Map(Object.entries(old)), new Map(Object.entries({ b: 1, a: 1 })))
  expect([...next.keys()]).toEqual(['b', 'a'])
})

test.each([
  [{ a: undefined }, { b: undefined }],
  [{ a: 1, b: 2 }, { a: 1 }],
  [[1], [1, undefined]],
  [[], {}],
  [null, { a: [] }],
  [{ a: 1 }, null],
])('%j gives way to %j', (old, incoming) => {
  expect(reconcile(old, incoming)).toStrictEqual(incoming)
})

test('__proto__ in a response stays an ordinary key', () => {
  const next = reconcile({}, JSON.parse('{"__proto__":{}}'))
  expect(Object.keys(next)).toEqual(['__proto__'])
  expect(Object.values(next)[0]).not.toBe(Object.prototype)
  expect(Object.getPrototypeOf(next)).toBe(Object.prototype)
})

test('data that holds itself is refused', () => {
  const ring = {}
  ring.left = ring.right = ring
  expect(errorOf(() => reconcile({}, ring)).code).toBe('INVALID_ARGUMENT')
})

test('the reads of a reversed list grow in step with its length', () => {
  const readsFor = (count) => {
    let reads = 0
    const counted = (row) => new Proxy(row, { get: (target, key) => (reads++, target[key]) })
    reconcile(rowsOf(count).map(counted), rowsOf(count).reverse())
    return reads
  }
  expect(readsFor(1000)).toBeLessThan(11 * readsFor(100))
})

test('the result equals the incoming tree, and is the current one if the two are equal', () => {
  const property = fc.property(tree, tree, (a, b) => {
    const { state } = createStore(clone(a))
    expect(reconcile(state, clone(b))).toEqual(clone(b))
    expect(reconcile(state, clone(a))).toBe(state)
  })
  fc.assert(property, { seed: 20, numRuns: 300 })
})
