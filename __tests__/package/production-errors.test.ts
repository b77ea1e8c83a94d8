import { runMinified } from '../support/run-minified'

const PROGRAM = `
  import { byId, createStore } from 'truth-store'
  const store = createStore({ count: 1, todos: [{ id: 1, title: 'a' }] })
  const id = '1'
  for (const selector of [
    (s) => byId(s.todos, id).title,
    (s) => s.todos.find((todo) => todo.id === id)?.title,
    (s) => s.count * 2,
  ]) {
    try {
      store.set(selector, 'b')
    } catch (error) {
      console.log(error.message)
    }
  }
`

test('a minified production build says what a selector failed to find', () => {
  expect(runMinified(PROGRAM, 'production')).toEqual([
    "NOT_A_PLACE: todos has no row whose id is '1'",
    'NOT_A_PLACE: todos has no item that find accepts',
    'NOT_A_PLACE: the selector computes a value from count',
  ])
})
