import { makeNoise, page, settle } from '../support/slow-page'
import { createStore, derive } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { captureWarnings, inProduction } from '../support/helpers'

function setUp() {
  const store = createStore({ noise: 0, rows: ['a', 'b'], when: new Date(0) })
  const outside = { at: 0 }
  const pickRow = (s) => s.rows[outside.at]
  /** Lets the watchers be recorded, changes the variable, and makes a commit that skips them. */
  function miss() {
    settle(store)
    outside.at = 1
    makeNoise(store, 1)
  }
  return { store, outside, pickRow, miss }
}

describe('in production', () => {
  inProduction()

  test('a mutated Date and an identity test are caught too', () => {
    const { store } = setUp()
    const saved = { visible: true }
    store.set((s) => s.item, { visible: true })
    const heard = []
    store.watch(
      (s) => s.when.getTime(),
      (value) => heard.push(value),
    )
    store.watch(
      ({ item }) => item.visible && item === saved,
      (value) => heard.push(value),
    )
    settle(store)
    store.state.when.setTime(5)
    store.set((s) => s.item, saved)
    expect(heard).toEqual([])
    page.idle(1000)
    expect(heard).toEqual([5, true])
  })

  test('a miss reaches a lens and what follows it', () => {
    const { store, pickRow, miss } = setUp()
    const lens = store.storeFor(pickRow)
    const heard = []
    lens.watch(
      (row) => row.toUpperCase(),
      (row) => heard.push(row),
    )
    derive([lens], (row) => `${row}!`).subscribe((row) => heard.push(row))
    miss()
    page.idle(1000)
    expect(heard).toEqual(['B', 'b!'])
  })

  test('it is no commit for subscribe, a history or persist', async () => {
    const { store, pickRow, miss } = setUp()
    const storage = { getItem: () => null, setItem: jest.fn(), removeItem: () => {} }
    const saved = persist(store, { key: 'late', storage })
    const [listener, subscriber] = [jest.fn(), jest.fn()]
    store.watch(pickRow, listener)
    await saved.ready
    miss()
    store.subscribe(subscriber)
    const history = createHistory(store)
    await saved.flush()
    const writes = storage.setItem.mock.calls.length
    page.idle()
    await saved.flush()
    expect([listener, subscriber, storage.setItem].map(({ mock }) => mock.calls.length)).toEqual([
      1,
      0,
      writes,
    ])
    expect(history.status.state.canUndo).toBe(false)
    saved.stop()
  })

  test.each([
    ['one source', (store) => store],
    ['several', (store) => [store]],
  ])('a value derived from %s is checked too, and is late only once', (_, sourceOf) => {
    const { store, outside, pickRow, miss } = setUp()
    const row = derive(sourceOf(store), pickRow)
    const heard = []
    row.subscribe((value) => heard.push(value))
    miss()
    expect(row.state).toBe('a')
    page.idle(1000)
    expect([row.state, heard]).toEqual(['b', ['b']])
    settle(store, 100)
    outside.at = 0
    makeNoise(store, 1)
    expect(heard).toEqual(['b', 'a'])
  })

  test("a late listener's error reaches the and stops neither the others nor later checks", () => {
    const { store, outside, pickRow, miss } = setUp()
    const heard = []
    const stop = store.watch(pickRow, () => null.fail)
    store.watch(pickRow, (row) => heard.push(row))
    miss()
    expect(page.idle).toThrow(TypeError)
    stop()
    store.watch(
      (s) => s.rows[outside.at] + '!',
      (row) => heard.push(row),
    )
    settle(store)
    outside.at = 0
    makeNoise(store, 1)
    page.idle()
    expect(heard).toEqual(['b', 'a', 'a!'])
  })

  test('a selector that throws when it is checked is silent, and throws from the next commit', () => {
    const { store, outside, miss } = setUp()
    store.watch(
      (s) => (outside.at ? null.fail : s.rows[0]),
      () => {},
    )
    miss()
    page.idle()
    expect(() => makeNoise(store, 1)).toThrow(TypeError)
  })
})

test('development skips and delivers as production does, and warns once for each selector', () => {
  const warn = captureWarnings()
  const { store, outside, pickRow, miss } = setUp()
  const listener = jest.fn()
  for (const readable of [store, store, store.storeFor([])]) readable.watch(pickRow, listener)
  miss()
  expect(listener).not.toHaveBeenCalled()
  page.idle(1000)
  outside.at = 0
  makeNoise(store, 1)
  page.idle()
  expect(listener).toHaveBeenCalledTimes(6)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/pickRow.*untracked/s)]])
})
