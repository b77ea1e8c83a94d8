import { createHistory } from 'truth-store/history'
import { createStore } from 'truth-store/zustand'
import { persist } from 'zustand/middleware'

const player = (set) => ({
  queue: [],
  volume: 1,
  isReady: false,
  start: () => set({ isReady: true }),
})
const idle = () => new Promise((resolve) => setImmediate(resolve))

function open(wrap, options, saved = { state: { queue: ['a'] }, version: 0 }) {
  const storage = { getItem: () => wrap(saved), setItem: () => wrap() }
  const store = createStore(persist(player, { name: 'app', storage, ...options }))
  return { store, saved, storage, history: createHistory(store.truth) }
}

describe.each([
  ['a storage that answers at once', (value) => value],
  ['an asynchronous storage', async (value) => value],
])('with %s', (_, wrap) => {
  test.each([
    ['a load', {}],
    ['a migration', { version: 1, migrate: (old) => old }],
  ])('%s and what its callback sets are no undo steps', async (_, options) => {
    const onRehydrateStorage = () => (state) => state.start()
    const { store, history } = open(wrap, { ...options, onRehydrateStorage })
    await idle()
    expect(store.truth.state).toMatchObject({ queue: ['a'], isReady: true })
    expect(history.status.state.canUndo).toBe(false)
    store.setState({ volume: 2 })
    expect(history.status.state.canUndo).toBe(true)
  })

  test('undo passes over rehydrate and its listeners, also with a new merge', async () => {
    const { store, saved, history } = open(wrap)
    await idle()
    const origins = []
    store.setState({ volume: 2 })
    store.truth.subscribe((_state, _previous, { origin }) => origins.push(origin))
    store.persist.onFinishHydration(store.getState().start)
    store.persist.setOptions({ merge: ({ queue }, current) => ({ ...current, queue }) })
    saved.state = { queue: ['b'] }
    await store.persist.rehydrate()
    history.undo()
    expect(store.getState()).toMatchObject({ queue: ['b'], volume: 1, isReady: true })
    expect(origins).toEqual(['persist', 'zustand', 'history'])
  })

  test('a state that a callback fills in place is kept, and truth sees it', async () => {
    const fill = (state) => {
      state.queue.push('late')
      state.isReady = true
    }
    const { store, history } = open(wrap, { onRehydrateStorage: () => fill })
    await idle()
    for (const state of [store.getState(), store.truth.state]) {
      expect(state).toMatchObject({ queue: ['a', 'late'], isReady: true })
    }
    expect(history.status.state.canUndo).toBe(false)
  })
})

test('an edit made while the storage is read is an undo step', async () => {
  const { store, history } = open(async (value) => value)
  store.setState({ volume: 2 })
  await idle()
  history.undo()
  expect(store.getState()).toMatchObject({ queue: ['a'], volume: 1 })
})

test('edits are steps again after a load whose callback threw', async () => {
  const onRehydrateStorage = () => (_state, error) => error ?? JSON.parse('{')
  const { store, history } = open(async (value) => value, { onRehydrateStorage })
  await idle()
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000)
  store.setState({ volume: 2 })
  expect([store.persist.hasHydrated(), history.status.state.canUndo]).toEqual([false, true])
})
