import { inspect } from 'node:util'
import { createStore } from 'truth-store'
import { liveView } from 'truth-store/models'
import { errorOf } from '../support/helpers'

function setUp(state) {
  const store = createStore(state)
  const commits = []
  store.subscribe((next) => commits.push(next))
  return { store, commits, view: liveView(store) }
}

test('each assignment is one commit, and the tree stays frozen', () => {
  const { store, commits, view } = setUp({ count: 0, user: { name: 'Ada' }, other: {} })
  const before = store.state
  view.count++
  view.user.address = { city: 'Oslo' }
  view.user.name = 'Ada'

  expect(commits).toHaveLength(2)
  expect(store.state).toEqual({
    count: 1,
    user: { name: 'Ada', address: { city: 'Oslo' } },
    other: {},
  })
  expect(Object.isFrozen(store.state.user.address)).toBe(true)
  expect(store.state.other).toBe(before.other)
  expect(before.count).toBe(0)
})

test('it reads as the current state does, and leaves opaque values alone', () => {
  const when = new Date(0)
  const { store, view } = setUp({ list: [], when })
  store.update({ list: [{ id: 1 }] })

  expect(JSON.stringify(view)).toBe(JSON.stringify(store.state))
  expect(inspect(view.list)).toBe('[ { id: 1 } ]')
  expect([Object.keys(view), Object.keys(view.list)]).toEqual([['list', 'when'], ['0']])
  expect(['list' in view, 'other' in view, Array.isArray(view.list)]).toEqual([true, false, true])
  expect(view.when).toBe(when)
  expect(view.list[0]).toBe(view.list[0])
  expect(view.list.indexOf(view.list[0])).toBe(0)
  expect(view.list.includes(store.state.list[0])).toBe(true)
})

const list = () => [3, 1, 2]
const map = () => new Map([['a', 1]])
const set = () => new Set([1])

test.each([
  [list, 'push', [4, 5]],
  [list, 'pop', []],
  [list, 'shift', []],
  [list, 'unshift', [4, 5]],
  [list, 'splice', [0, 2, 9]],
  [list, 'sort', [(a, b) => a - b]],
  [list, 'reverse', []],
  [list, 'fill', [0, 1]],
  [list, 'copyWithin', [0, 1]],
  [map, 'set', ['b', 2]],
  [map, 'delete', ['a']],
  [map, 'clear', []],
  [set, 'add', [2]],
  [set, 'delete', [1]],
  [set, 'clear', []],
])('%p: %s is one commit, and returns what it does on plain data', (create, method, args) => {
  const { commits, view } = setUp({ it: create() })
  const plain = create()
  const expected = plain[method](...args)
  const result = view.it[method](...args)

  expect(commits).toEqual([{ it: plain }])
  if (expected === plain) expect(result).toBe(view.it)
  else expect(result).toEqual(expected)
})

test('a method that changes nothing, or throws, makes no commit', () => {
  const { commits, view } = setUp({ list: [1, 2], map: map(), set: set() })
  expect([view.list.push(), view.map.delete('z'), view.set.delete(9)]).toEqual([2, false, false])
  view.list.sort()
  view.set.add(1)
  expect(() => view.list.sort(() => JSON.parse(''))).toThrow('JSON')
  expect(commits).toEqual([])
})

test('removed items come back as the plain data that the store held', () => {
  const { store, view } = setUp([{ id: 1 }, { id: 2 }])
  const [first, second] = store.state
  expect(view.pop()).toBe(second)
  expect(view.splice(0)[0]).toBe(first)
})

test('delete removes a key, empties an item, and ignores what is absent', () => {
  const { store, commits, view } = setUp({ user: { name: 'Ada', age: 3 }, list: [1, 2] })
  expect(delete view.user.age).toBe(true)
  delete view.user.missing
  delete view.list[0]
  expect(store.state).toStrictEqual({ user: { name: 'Ada' }, list: [undefined, 2] })
  expect(commits).toHaveLength(2)
})

test('an array is cut by its length, and grows by one index at a time', () => {
  const { store, view } = setUp([1, 2, 3])
  view.length = 1
  view[1] = 5
  expect(errorOf(() => (view[9] = 1)).code).toBe('MISSING_PLACE')
  expect(store.state).toEqual([1, 5])
})

test('items met by searching or iterating an array or Map can be edited', () => {
  const { store, view } = setUp({ list: [{ n: 0 }], map: new Map([['a', { n: 0 }]]) })
  view.list.find((item) => item.n === 0).n++
  for (const item of view.list) item.n++
  view.map.get('a').n++
  for (const [, item] of view.map) item.n++
  for (const item of view.map.values()) item.n++
  view.map.forEach((item, key, whole) => whole.set(`${key}${item.n++}`, null))

  expect(store.state.list).toEqual([{ n: 2 }])
  expect(Object.fromEntries(store.state.map)).toEqual({ a: { n: 4 }, a3: null })
})

test('a Map or Set reads as one', () => {
  const { view } = setUp({ map: map(), set: set() })
  expect([view.map instanceof Map, view.map.size, view.map.has('a')]).toEqual([true, 1, true])
  expect([view.set instanceof Set, view.set.has(2), [...view.set]]).toEqual([true, false, [1]])
})

test('it works on a lens, and within a batch', () => {
  const { store, commits } = setUp([{ id: 1 }, { id: 2, n: 0 }])
  const item = liveView(store.storeFor((s) => s.find(({ id }) => id === 2)))
  store.batch(() => {
    store.update((s) => s.reverse())
    item.n++
    item.n++
  })
  expect(commits).toEqual([[{ id: 2, n: 2 }, { id: 1 }]])
})

describe('a view that is put into the tree', () => {
  test.each([
    [(view) => (view.copy = view.user), (s) => s.copy],
    [(view) => (view.copy = { deep: [view.user] }), (s) => s.copy.deep[0]],
    [(view) => (view.copy = { ...view }), (s) => s.copy.user],
    [(view) => (view.copy = new Map([[1, view.user]])), (s) => s.copy.get(1)],
    [(view) => (view.copy = new Set([view.user])), (s) => [...s.copy][0]],
    [(view) => view.list.push({ by: view.user }), (s) => s.list[0].by],
    [(view) => view.map.set(1, view.user), (s) => s.map.get(1)],
    [(view) => view.set.add(view.user), (s) => [...s.set][0]],
  ])('is stored as plain data by %s', (write, read) => {
    const { store, view } = setUp({ user: {}, list: [], map: new Map(), set: new Set() })
    write(view)
    expect(read(store.state)).toBe(store.state.user)
  })

  test("is refused by the store's own methods, every time", () => {
    const { store, commits, view } = setUp({ user: {} })
    for (const write of [
      () => store.set((s) => s.copy, view.user),
      () => store.update({ copy: [view.user] }),
      () => store.update((s) => void (s.copy = view.user)),
    ]) {
      expect(errorOf(write).message).toContain('cannot store a view itself')
    }
    expect(commits).toEqual([])
  })
})

describe('a child view that is held', () => {
  const createItems = () => setUp([{ id: 1, tags: [] }, { id: 2 }, { id: 3 }])

  test('follows its item when the view moves it, before any listener runs', () => {
    const { store, view } = createItems()
    const [first] = view
    const { tags } = first
    const seen = []
    store.subscribe(() => seen.push(first.id))
    view.reverse()
    view.unshift({ id: 0 })
    tags.push('a')
    expect(store.state[3]).toEqual({ id: 1, tags: ['a'] })
    expect(seen).toEqual([1, 1, 1])
  })

  test('keeps its value when the view overwrites it, so that a swap works', () => {
    const { store, view } = createItems()
    ;[view[0], view[2]] = [view[2], view[0]]
    expect(store.state.map(({ id }) => id)).toEqual([3, 2, 1])
  })

  test.each([(view) => view.shift(), (view) => (view.length = 0), (view) => delete view[0]])(
    'can be read but not written after %s',
    (remove) => {
      const { commits, view } = createItems()
      const [first] = view
      remove(view)
      expect(first.id).toBe(1)
      expect(errorOf(() => (first.id = 9)).code).toBe('MISSING_PLACE')
      expect(errorOf(() => first.tags.push('a')).code).toBe('MISSING_PLACE')
      expect(commits).toHaveLength(1)
    },
  )

  test('keeps its value when the view replaces it in a Map', () => {
    const { view } = setUp(new Map([['a', { id: 1 }]]))
    const old = view.get('a')
    view.set('a', { id: 2 })
    expect([old.id, view.get('a').id]).toEqual([1, 2])
  })

  test('stays at its path through any other update, and is empty when that is gone', () => {
    const { store, view } = createItems()
    const [first] = view
    store.update((s) => s.reverse())
    expect(first.id).toBe(3)

    store.replace([])
    expect({ ...first }).toEqual({})
    expect(errorOf(() => (first.id = 9)).message).toContain('the view of [0]')
  })

  test('keeps its identity while many other keys come and go', () => {
    const { store, view } = setUp({ kept: {} })
    const { kept } = view
    for (let id = 0; id < 200; id++) {
      store.replace({ kept: store.state.kept, [id]: { id } })
      expect(view[id].id).toBe(id)
    }
    expect(view.kept).toBe(kept)
  })
})

test.each(['__proto__', 'constructor'])('%s is an ordinary key', (key) => {
  const { store, view } = setUp({})
  expect(view[key]).toBeUndefined()
  view[key] = {}
  view[key].isAdmin = true
  expect(JSON.stringify(store.state)).toBe(`{"${key}":{"isAdmin":true}}`)
  expect([store.state.isAdmin, {}.isAdmin]).toEqual([undefined, undefined])
  delete view[key]
  expect(Object.keys(store.state)).toEqual([])
})

test.each([
  () => liveView({ count: 0 }),
  () => liveView(createStore(0)),
  (view) => Object.freeze(view),
  (view) => Object.defineProperty(view, 'a', { value: 1 }),
  (view) => Object.setPrototypeOf(view, null),
  (view) => (view.map.a = 2),
  (view) => delete view.map.a,
])('%s is refused', (misuse) => {
  const { commits, view } = setUp({ map: map() })
  expect(errorOf(() => misuse(view)).code).toBe('INVALID_ARGUMENT')
  expect(commits).toEqual([])
})
