import { createStore } from 'truth-store/zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { rows, start } from '../history/requests'
import { memoryStorage } from '../persist/storages'

describe.each([
  ['no middleware', (initializer) => initializer],
  ['immer', immer],
  [
    'persist',
    (initializer) =>
      persist(initializer, { name: 'app', storage: createJSONStorage(memoryStorage) }),
  ],
])('with %s', (_, wrap) => {
  function removing() {
    const store = createStore(
      wrap((set, _get, api) => ({ list: [], signOut: () => set(api.getInitialState(), true) })),
    )
    store.setState({ list: rows('a', 'b') })
    return [store, start(store.truth, (s) => s.list.shift())]
  }

  test.each([
    ['setState', (store) => store.setState(store.getInitialState(), true)],
    ['an action', (store) => store.getState().signOut()],
  ])('a refusal brings nothing back once %s has put in the initial state', async (_, signOut) => {
    const [store, removal] = removing()
    const listener = jest.fn()
    store.subscribe(listener)
    signOut(store)
    await removal.fail()
    expect(store.getState()).toBe(store.getInitialState())
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['after a commit', (store) => store.setState({ name: 'Ada' })],
    ['as the only change', () => {}],
  ])('a reset of truth discards a mutation that it has not seen, %s', (_, prepare) => {
    const store = createStore(wrap(() => ({ name: '', tokens: [] })))
    const { truth } = store
    prepare(store)
    store.getState().tokens.push('secret')
    truth.reset()
    expect([store.getState(), truth.state]).toEqual(Array(2).fill({ name: '', tokens: [] }))
  })

  test('a write through truth that arrives at the initial state is no reset', async () => {
    const [store, removal] = removing()
    store.truth.replace(store.truth.getInitialState())
    await removal.fail()
    expect(store.getState().list).toEqual(rows('a'))
  })
})
