/** @jest-environment jsdom */
require('./cases.cjs')

test('a localStorage with no methods, as on Node 25, counts as no storage', async () => {
  Object.defineProperty(window, 'localStorage', { value: {} })
  const store = require('truth-store').createStore({ count: 0 })
  const saved = require('truth-store/persist').persist(store, { key: 'app' })
  store.update({ count: 1 })
  await saved.flush()
  expect(saved.status.state).toEqual({ phase: 'ready', unsaved: true })
})
