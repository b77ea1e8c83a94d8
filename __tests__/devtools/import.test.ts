import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { installExtension } from './fake-extension'

afterEach(() => delete globalThis.window)

function connect(n, hasFilter) {
  const monitor = Object.assign(installExtension(), { filter: hasFilter && 'hidden' })
  const store = createStore({ n })
  devtools(store)
  return { monitor, store }
}

function exportedAt(index) {
  const { monitor, store } = connect(0)
  store.update({ n: 1 })
  store.update({ n: 2 })
  return monitor.exportFile(index)
}

test.each([
  ['while paused', true, false],
  ['with an action filter', false, true],
  ['while paused, with an action filter', true, true],
])('an import %s moves the store and fills the list', (_, isPaused, hasFilter) => {
  const file = exportedAt(1)
  const { monitor, store } = connect(9, hasFilter)
  monitor.pause(isPaused)
  store.update({ n: 10 })
  monitor.importFile(file)
  expect([store.state.n, monitor.selected, monitor.isPaused]).toEqual([1, 1, isPaused])

  // The import replaced what was missed, so resuming adds no entry.
  monitor.pause(false)
  store.update({ n: 3 })
  expect([monitor.states.map(({ n }) => n), monitor.errors]).toEqual([[0, 1, 2, 3], []])
})

test('where a file selects no state, the monitor and the store both go to the last', () => {
  const file = exportedAt(7)
  const { monitor, store } = connect(9, true)
  monitor.importFile(file)
  expect([store.state.n, monitor.selected]).toEqual([2, 2])
})
