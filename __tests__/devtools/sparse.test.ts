import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { installExtension } from './fake-extension'

afterEach(() => delete globalThis.window)

const sparse = (items) => Object.assign([], items)

function setUp() {
  const monitor = installExtension()
  const store = createStore({ users: [] })
  devtools(store)
  return { monitor, store }
}

test('an array of mostly holes is sent as a reference, and survives a jump', () => {
  const { monitor, store } = setUp()
  const users = sparse({ 900_000: 'Ada' })
  store.batch(() => store.update({ users }), { args: [sparse({ 4e9: 'Bo' })] })
  expect(monitor.actions[1]).toEqual({
    type: 'users',
    args: [{ $ref: 'Array', preview: { 4e9: 'Bo' } }],
  })
  expect(monitor.states[1].users.preview).toEqual({ 900_000: 'Ada' })
  monitor.jump(0)
  monitor.jump(1)
  expect(store.state.users === users).toBe(true)
})

test.each([
  ['a list', (huge) => huge],
  ['a Set', (huge) => ({ $Set: huge })],
  ['a Map', (huge) => ({ $Map: huge })],
  ['symbol keys', (huge) => ({ $symbols: huge })],
])('an import with a huge sparse array for %s is refused', (_, wrap) => {
  const { monitor, store } = setUp()
  const state = { users: wrap(sparse({ 4e9: [1, 1] })) }
  monitor.dispatch({ type: 'IMPORT_STATE', nextLiftedState: { computedStates: [{ state }] } })
  expect(monitor.errors).toEqual([expect.stringContaining('users: it is an array of mostly holes')])
  expect(store.state).toEqual({ users: [] })
})
