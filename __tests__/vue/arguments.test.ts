/** @jest-environment jsdom */
import { settle } from '../support/slow-page'
import { byId, createStore, derive } from 'truth-store'
import { createTruth, useLens, useStore } from 'truth-store/vue'
import { nextTick } from 'vue'
import { errorOf, inProduction } from '../support/helpers'
import { inScope, mount } from '../support/vue'

const store = createStore({ a: 'A' })

test('null means no argument', () => {
  const refs = inScope(() => [useStore(store, null, null), useLens(store, null)])
  expect(refs.map(({ value }) => value)).toEqual([store.state, store.state])
})

test.each([
  [() => useStore(store, 'a'), 'a selector must be a function'],
  [() => useStore(store, (s) => s.a, [1]), 'equals must be a function'],
  [() => useLens(store, ['a']), 'a selector must be a function'],
  [() => createTruth(store).provideStore(store, {}), 'createApp'],
  [() => createTruth(store).useTruthStore((s) => s.a), 'use useTruthSelector'],
  [() => createTruth(store).useTruthUpdate((s) => s.a), 'use useTruthSelector'],
  [() => createTruth(store.state), 'createTruth needs a store'],
])('%s is refused with what belongs there', (call, message) => {
  expect(errorOf(() => inScope(call)).message).toContain(message)
})

test('createTruth reads a value derived from several stores', async () => {
  const other = createStore(1)
  const { useTruthSelector } = createTruth(derive([store, other], ({ a }, n) => ({ a, n })))
  const { root } = mount(() => {
    const text = useTruthSelector(({ a, n }) => a + n)
    return () => text.value
  })
  other.replace(2)
  await nextTick()
  expect(root.textContent).toBe('A2')
})

describe('in production', () => {
  inProduction()

  test("an edit to a row runs neither another row's selector nor one of another column", () => {
    const list = createStore({ noise: 0, todos: [1, 2].map((id) => ({ id, title: '' })) })
    const selectors = [
      (s) => s.todos.map((t) => t.id),
      (s) => byId(s.todos, 1),
      (s) => byId(s.todos, 2).title,
    ].map((select) => jest.fn(select))
    const refs = inScope(() => selectors.map((selector) => useStore(list, selector)))
    expect(refs[2].value + refs[1].value.id + refs[0].value).toBe('11,2')
    settle(list)
    for (const selector of selectors) selector.mockClear()
    list.set((s) => s.todos[1].title, 'new')
    expect([refs[2].value, ...selectors.slice(0, 2).map(({ mock }) => mock.calls)]).toEqual([
      'new',
      [],
      [],
    ])
  })
})
