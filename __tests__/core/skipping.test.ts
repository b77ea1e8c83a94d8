import { makeNoise, settle } from '../support/slow-page'
import { createStore, untracked } from 'truth-store'
import { captureWarnings, inProduction, isCollected } from '../support/helpers'

const make = () =>
  createStore({
    noise: 0,
    a: 1,
    b: 2,
    flag: true,
    currentId: 'x',
    users: { x: { name: 'X', age: 1 }, y: { name: 'Y', age: 1 } },
    list: [{ done: true }, { done: false }],
    map: new Map([
      ['k', 1],
      ['other', 1],
    ]),
  })

describe('in production', () => {
  inProduction()

  test.each([
    ['a plain path', (s) => s.users.x.name],
    ['a computed value', (s) => s.a * s.b],
    ['an object of paths', (s) => ({ a: s.a, list: s.list, deep: { name: s.users.x.name } })],
    ['an array of paths', (s) => [s.a, s.list[0]]],
    ['a branch', (s) => (s.flag ? s.a : s.users.y.age)],
    ['a key read from the state', (s) => s.users[s.currentId].name],
    ['filter', (s) => s.list.filter((item) => item.done)],
    ['map', (s) => s.list.map((item) => ({ ...item, a: s.a }))],
    ['find', (s) => s.list.find((item) => item.done).done],
    ['a length', (s) => s.list.length],
    ['Map.get', (s) => s.map.get('k')],
  ])('%s is skipped on an unrelated update', (_, select) => {
    const store = make()
    const selector = jest.fn(select)
    store.watch(selector, () => {})
    settle(store)
    selector.mockClear()
    store.update((s) => s.users.y.age++)
    store.set((s) => s.users.x.age, 5)
    store.set((s) => s.map.get('other'), 5)
    store.replace({ ...store.state, noise: -1 })
    expect(selector).not.toHaveBeenCalled()
  })

  test('paths are recorded again after a wake', () => {
    const store = make()
    const selector = jest.fn((s) => (s.flag ? s.a : s.b))
    const listener = jest.fn()
    store.watch(selector, listener)
    settle(store)
    store.update({ flag: false })
    settle(store)
    selector.mockClear()
    store.update({ a: 9 })
    expect(selector).not.toHaveBeenCalled()
    expect(store.update({ b: 7 }).b).toBe(listener.mock.lastCall[0])
  })

  describe('with 10,000 row watchers', () => {
    const row = (s, at) => s.rows[at]
    const edited = (rows, at) => rows.with(at, { n: rows[at].n + 1 })
    let store, runs, heard

    const watchRows = () => {
      store = createStore({ noise: 0, rows: Array.from({ length: 10_000 }, () => ({ n: 0 })) })
      runs = heard = 0
      for (let at = 0; at < 10_000; at++) {
        store.watch(
          (s) => (runs++, row(s, at).n),
          () => heard++,
        )
      }
      runs = 0
    }

    test.each([
      ['a recipe', (at) => store.update((s) => s.rows[at].n++)],
      [
        'a setter',
        (at) =>
          store.update(
            (s) => s.rows[at].n,
            (n) => n + 1,
          ),
      ],
      [
        'a setter of the list',
        (at) =>
          store.update(
            (s) => s.rows,
            (rows) => void rows[at].n++,
          ),
      ],
      ['set', (at) => store.set((s) => s.rows[at], { n: 1 })],
      ['a merge', (at) => store.update({ rows: edited(store.state.rows, at) })],
      ['a lens', (at) => store.storeFor(['rows', at]).update({ n: 1 })],
      ['replace', (at) => store.replace({ ...store.state, rows: edited(store.state.rows, at) })],
      [
        'a batch',
        (at) => store.batch(() => [store.set((s) => s.rows[at].n, 1), makeNoise(store, 2)]),
      ],
    ])('editing one row by %s runs no selector but those of the edited rows', (_, edit) => {
      watchRows()
      settle(store, 6)
      runs = 0
      for (let at = 0; at < 3; at++) edit(at * 1999)
      expect([heard, runs]).toEqual([3, 1 + 2 + 3])
    })
  })

  test('listeners run in the order they subscribed, however they are filed', () => {
    const store = make()
    const log = []
    store.watch(
      (s) => s.users.x.age,
      () => log.push(1),
    )
    store.subscribe((s) => s.a === 5 && log.push(2))
    store.watch(
      (s) => s.a,
      () => log.push(3),
    )
    settle(store)
    store.update((s) => (s.a = s.users.x.age = 5))
    expect(log).toEqual([1, 2, 3])
  })

  test('an untracked selector runs once on every commit, also inside another', () => {
    const store = make()
    let outside = 0
    const inner = jest.fn((a) => a + outside)
    const [direct, nested] = [jest.fn(), jest.fn()]
    store.watch(
      untracked((s) => s.a + outside),
      direct,
    )
    store.watch((s) => untracked(inner)(s.a), nested)
    settle(store, 10)
    expect(inner).toHaveBeenCalledTimes(11)
    outside = 10
    settle(store, 1)
    expect([direct.mock.calls, nested.mock.calls]).toEqual([[[11, 1]], [[11, 1]]])
  })

  test("the index forgets a removed watcher's paths while others stay", async () => {
    const store = make()
    store.watch(
      (s) => s.map.get('k'),
      () => {},
    )
    const ref = (() => {
      const key = {}
      const stop = store.watch(
        (s) => s.map.get(key),
        () => {},
      )
      settle(store)
      stop()
      return new WeakRef(key)
    })()
    expect(await isCollected(ref)).toBe(true)
  })
})

describe('in development', () => {
  test('a pure selector that builds nested objects is no miss', () => {
    const warn = captureWarnings()
    const store = make()
    const listener = jest.fn()
    store.watch((s) => ({ deep: [{ a: s.a }] }), listener)
    settle(store)
    settle(store)
    expect([warn.mock.calls, listener.mock.calls]).toEqual([[], []])
  })

  test("a lens's watcher runs only for that part, even if untracked", () => {
    const store = make()
    const selector = jest.fn((user) => user.name)
    store.storeFor((s) => s.users.x).watch(untracked(selector), () => {})
    settle(store)
    store.update((s) => s.users.y.age++)
    expect(selector).toHaveBeenCalledTimes(1)
  })
})
