/** @jest-environment jsdom */
import fc from 'fast-check'
import { temporal } from 'zundo'
import {
  combine,
  createJSONStorage,
  devtools,
  persist,
  redux,
  subscribeWithSelector,
} from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { compare, installExtension, notingStorage, testStory } from './compare'

const saving = (storage, options) => ({
  name: 'app',
  storage: createJSONStorage(() => storage),
  ...options,
})
const savedText = (state, version = 0) => ({ app: JSON.stringify({ state, version }) })
const counter = (set) => ({
  count: 0,
  open: false,
  add: () => set((s) => ({ count: s.count + 1 })),
})

describe('as in Zustand', () => {
  testStory('persist migrates, loads, saves its part and clears', ({ create }, note) => {
    const options = saving(notingStorage(note, savedText({ clicks: 4 })), {
      version: 1,
      migrate: (old) => ({ count: old.clicks }),
      partialize: ({ count }) => ({ count }),
      onRehydrateStorage(before) {
        note('before', before)
        return (state) => state.add()
      },
    })
    const store = create(persist(counter, options))
    note(store.getState(), store.getInitialState(), store.persist.hasHydrated())
    store.setState({ open: true })
    store.persist.clearStorage()
  })

  testStory('persist loads late, and again on request', async ({ create }, note) => {
    const storage = notingStorage(note, savedText({ count: 4 }))
    const slow = { ...storage, getItem: async (key) => storage.getItem(key) }
    const store = create(persist(counter, saving(slow)))
    store.subscribe(note)
    note(store.getState(), store.persist.hasHydrated())
    note(await new Promise(store.persist.onFinishHydration))
    Object.assign(storage.texts, savedText({ count: 9 }))
    await store.persist.rehydrate()
    store.getState().add()
  })

  testStory('persist reports a text that it cannot read', ({ create }, note) => {
    const onRehydrateStorage = () => (state, error) => note(state, error.name)
    const storage = notingStorage(note, { app: '{' })
    note(create(persist(counter, saving(storage, { onRehydrateStorage }))).getState())
  })

  testStory('devtools names actions, and travels in time', ({ create }, note) => {
    const send = installExtension(note)
    const reducer = (s, { by }) => ({ count: s.count + by })
    const store = create(devtools(redux(reducer, { count: 0 }), { enabled: true }))
    store.subscribe(note)
    store.dispatch({ type: 'add', by: 2 })
    store.setState({ count: 5 }, false, 'five')
    send({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state: '{"count":2}' })
    send({ type: 'DISPATCH', payload: { type: 'RESET' } })
  })

  testStory('subscribeWithSelector hears of its slice of a combined state', ({ create }, note) => {
    const store = create(subscribeWithSelector(combine({ name: 'Ada' }, counter)))
    store.subscribe((s) => s.count, note, { fireImmediately: true })
    store.subscribe((s) => s.name, note, { equalityFn: (a, b) => a.length === b.length })
    store.getState().add()
    for (const name of ['Eve', 'Grace']) store.setState({ name })
  })
})

describe('under any middleware, in any order', () => {
  const MIDDLEWARE = {
    persist: (inner, note) => persist(inner, saving(notingStorage(note, savedText({ count: 7 })))),
    devtools: (inner) => devtools(inner, { enabled: true, anonymousActionType: 'unnamed' }),
    immer: (inner) => immer(inner),
    subscribeWithSelector: (inner) => subscribeWithSelector(inner),
    temporal: (inner) => temporal(inner, { limit: 3 }),
  }
  const withRow = (s, id) => ({ ...s, rows: [...s.rows, { id }] })
  const STEPS = {
    action: (store, id) => store.getState().push(id),
    merge: (store, count) => store.setState({ count }),
    keep: (store) => store.setState((s) => s),
    reset: (store) => store.setState(store.getInitialState(), true),
    undo: (store) => store.temporal?.getState().undo(),
    redo: (store) => store.temporal?.getState().redo(),
    // Zustand has no `truth`, and makes the write that it should amount to.
    truth: (store, id) =>
      store.truth
        ? store.truth.update((s) => s.rows.push({ id }))
        : store.setState({ rows: withRow(store.getState(), id).rows }, false, 'truth'),
  }

  const story = (names, steps) => (library, note) => {
    installExtension(note)
    const plain = (set) => ({ count: 0, rows: [], push: (id) => set((s) => withRow(s, id)) })
    const store = library.create(
      names.reduce((inner, name) => MIDDLEWARE[name](inner, note), plain),
    )
    // zundo takes the load for a step, whose undo would leave no state at all.
    store.temporal?.getState().clear()
    store.subscribe(note)
    note(store.getState(), store.getInitialState())
    for (const [step, value] of steps) {
      STEPS[step](store, value)
      note(store.getState(), store.truth?.state ?? store.getState(), store.temporal?.getState())
    }
  }

  test('random writes are heard, saved, sent and undone as in Zustand', async () => {
    const names = fc.shuffledSubarray(Object.keys(MIDDLEWARE))
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(3)))
    await fc.assert(
      fc.asyncProperty(names, steps, (...given) => compare(story(...given))),
      { seed: 1, numRuns: 300 },
    )
  })
})
