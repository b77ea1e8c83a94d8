import { createStore } from 'truth-store'
import { reactive } from 'vue'
import { captureWarnings } from '../support/helpers'

test('storing a reactive object directly warns that it is frozen, and how to copy it', () => {
  const warn = captureWarnings()
  createStore({ list: [] }).update((s) => s.list.push(reactive({ name: 'Ada' })))
  expect(warn.mock.calls).toEqual([[expect.stringContaining('toRaw')]])
})
