import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { installExtension } from './fake-extension'

afterEach(() => delete globalThis.window)

/** `seen` gives the store's `n`, that of the monitor's selected state, and those of its whole list. */
function counted() {
  const monitor = installExtension()
  const store = createStore({ n: 0 })
  devtools(store)
  store.update({ n: 1 })
  store.update({ n: 2 })
  const listed = () => monitor.states.map(({ n }) => n)
  return { monitor, store, seen: () => [store.state.n, listed()[monitor.selected], listed()] }
}

test('the monitor moves on with an update that follows a jump', () => {
  const { monitor, store, seen } = counted()
  monitor.jump(1)
  store.update({ n: 5 })
  expect(seen()).toEqual([5, 5, [0, 1, 2, 5]])
})

test.each([
  ['a pause', (monitor) => monitor.pause(true)],
  ['an action filter', (monitor) => (monitor.filter = 'n')],
])('a jump first lists the state that %s kept out', (_, hide) => {
  const { monitor, store, seen } = counted()
  hide(monitor)
  store.update({ n: 5 })
  monitor.jump(1)
  monitor.jump(0)
  monitor.pause(false)
  expect(seen()).toEqual([0, 0, [0, 1, 2, 5]])
})

test('a full list does not drop the entry that was jumped to, to make room for that state', () => {
  const { monitor, store, seen } = counted()
  for (let n = 3; n < 60; n++) store.update({ n })
  monitor.pause(true)
  store.update({ n: 99 })
  monitor.jump(0)
  const [n, selected, listed] = seen()
  expect([n, selected, listed.at(-1)]).toEqual([10, 10, 99])
})

test('after a jump that the store refuses, the monitor returns to where it was', () => {
  const monitor = installExtension()
  const store = createStore({ user: { name: 'Ada' } })
  devtools(store.storeFor((s) => s.user.name))
  store.update({ user: null })
  monitor.jump(0)
  expect([store.state.user, monitor.selected, monitor.errors.length]).toEqual([null, 1, 1])
})

test('a reset starts the list afresh though a listener throws', () => {
  const { monitor, store, seen } = counted()
  store.subscribe(() => JSON.parse('{'))
  monitor.dispatch({ type: 'RESET' })
  expect([seen(), monitor.errors.length]).toEqual([[0, 0, [0]], 1])
})

test("a listener's answer to an import is listed after the file's entries", () => {
  const { monitor, store, seen } = counted()
  store.subscribe(({ n }) => n === 1 && store.update({ n: 7 }))
  monitor.importFile(monitor.exportFile(1))
  expect(seen()).toEqual([7, 7, [0, 1, 2, 7]])
})

test('a jump by another connection to the same store is listed', () => {
  const { store, seen } = counted()
  const other = installExtension()
  devtools(store.storeFor(['n']))
  store.update({ n: 3 })
  other.jump(0)
  expect(seen()).toEqual([2, 2, [0, 1, 2, 3, 2]])
})

test('a file with states and nothing else gives a whole list', () => {
  const { monitor, seen } = counted()
  monitor.importFile('{"computedStates":[{"state":{"n":8}},{"state":{"n":9}}]}')
  expect([seen(), monitor.errors]).toEqual([[9, 9, [8, 9]], []])
})

test.each([
  ['skip', { type: 'DISPATCH', payload: { type: 'TOGGLE_ACTION', id: 1 }, state: '{}' }],
  ['reorder', { type: 'DISPATCH', payload: { type: 'REORDER_ACTION', actionId: 2 } }],
  ['lock', { type: 'DISPATCH', payload: { type: 'LOCK_CHANGES', status: true } }],
  ['dispatch', { type: 'ACTION', payload: '{ type: "RESET" }' }],
])('an attempt to %s is refused in the monitor, and the app goes on', (verb, message) => {
  const { monitor, store, seen } = counted()
  monitor.post(message)
  store.update((s) => s.n++)
  expect(seen()).toEqual([3, 3, [0, 1, 2, 3]])
  expect(monitor.errors).toEqual([expect.stringContaining(`cannot ${verb}`)])
})
