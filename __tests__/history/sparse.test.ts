import { createStore, derive, untracked } from 'truth-store'
import { createHistory, record, replay } from 'truth-store/history'
import { errorOf } from '../support/helpers'

const sparse = (items) => Object.assign([], items)

test('undo and redo put back an array of mostly holes as it was', () => {
  const store = createStore({ users: [], n: 0 })
  const history = createHistory(store)
  store.update({ users: sparse({ 900_000: 'Ada' }) })
  store.update({ users: sparse({ 5: 'Bo', 900_000: 'Ada' }) })
  store.batch(() => store.update({ n: 1 }), { origin: 'persist' })
  history.undo()
  expect(Object.entries(store.state.users)).toEqual([['900000', 'Ada']])
  history.undo()
  expect(store.state).toEqual({ users: [], n: 1 })
  history.redo()
  expect(Object.keys(store.state.users)).toEqual(['900000'])
})

test('the log has one patch for a huge sparse array, and replays it', () => {
  const store = createStore({})
  const log = record(
    derive(
      store,
      untracked((byId) => ({ lists: [sparse(byId), [1]] })),
    ),
  )
  store.update({ 4e9: 'Ada' })
  store.update({ 5: 'Bo' })
  expect(log.entries.map(({ patches }) => patches.length)).toEqual([1, 1])
  expect(Object.keys(replay(log.initial, log.entries).lists[0])).toEqual(['5', '4000000000'])
})

test.each([
  ['into a huge sparse array', { list: sparse({ 4e9: 1 }) }, '/list/0'],
  ['far beyond the end of a list', { list: [] }, '/list/900000000'],
])('a patch that leads %s is refused', (_, initial, path) => {
  const entries = [{ patches: [{ op: 'add', path, value: 1 }] }]
  expect(errorOf(() => replay(initial, entries)).code).toBe('INVALID_LOG')
})
