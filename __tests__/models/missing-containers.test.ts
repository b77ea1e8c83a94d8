import { createStore } from 'truth-store'
import { liveView } from 'truth-store/models'
import { requireFrom } from '../support/page-modules'

test("the docs' one-liners add to a list and a Map, whether or not they are there yet", () => {
  const { store, addTag, vote } = requireFrom('docs/models.md')('./missing')
  const listener = jest.fn()
  store.subscribe(listener)
  for (const name of ['a', 'b']) {
    addTag(name)
    vote(name)
  }
  expect([store.state.tags, [...store.state.votes.keys()]]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ])
  expect(listener).toHaveBeenCalledTimes(4)
})

test('??= on a view fails aloud, as the docs warn', () => {
  const store = createStore({})
  const view = liveView(store)
  expect(() => (view.tags ??= []).push('a')).toThrow('not extensible')
  expect(() => (view.votes ??= new Map()).set('a', 1)).toThrow()
  expect(() => (view.seen ??= new Set()).add('a')).toThrow()
  expect(store.state).toEqual({ tags: [], votes: new Map(), seen: new Set() })
})
