import { createStore } from 'truth-store'
import { errorOf } from '../support/helpers'

const make = () =>
  createStore({
    other: 0,
    user: { address: { city: 'Oslo' } },
    todos: [
      { id: 1, title: 'b' },
      { id: 2, title: 'a' },
    ],
  })

test('a lens reads and writes its place, by selector or by keys', () => {
  const store = make()
  store.storeFor((s) => s.user.address).update({ city: 'Rome' })
  expect(store.storeFor(['user', 'address']).state).toEqual({ city: 'Rome' })
  store.updaterFor(['todos', 1])((todo) => void (todo.title = 'z'))
  store.updaterFor((s) => s.user)(
    (user) => user.address.city,
    (city) => `${city}!`,
  )
  expect([store.state.todos[1].title, store.state.user.address.city]).toEqual(['z', 'Rome!'])
})

test('a lens knows its parent and its root', () => {
  const store = make()
  const user = store.storeFor((s) => s.user)
  const city = user.storeFor(['address', 'city'])
  expect(city.parent).toBe(user)
  expect(city.root).toBe(store)
  expect(user.root).toBe(store)
})

test('a lens made with find follows its item through a sort', () => {
  const store = make()
  const first = store.storeFor((s) => s.todos.find((todo) => todo.id === 1))
  const title = first.storeFor((todo) => todo.title)
  const listener = jest.fn()
  first.subscribe(listener)
  store.update((s) => s.todos.sort((a, b) => a.title.localeCompare(b.title)))
  expect(listener).not.toHaveBeenCalled()
  title.replace('c')
  expect(store.state.todos.map((todo) => todo.title)).toEqual(['a', 'c'])
})

test('a lens notifies only for its own part, with the change', () => {
  const store = make()
  const listener = jest.fn()
  store.storeFor((s) => s.user.address.city).subscribe(listener)
  store.update({ other: 1 })
  store.batch(() => store.set((s) => s.user.address.city, 'Rome'), { label: 'move' })
  expect(listener.mock.calls).toEqual([['Rome', 'Oslo', { label: 'move' }]])
})

test.each([
  ['find', (s) => s.todos.find((todo) => todo.id === 2), 'NOT_A_PLACE'],
  ['an index', (s) => s.todos[1], 'MISSING_PLACE'],
  ['a key beneath', (s) => s.todos[1].title, 'MISSING_PLACE'],
])('a lens by %s whose place is gone reads undefined and refuses writes', (_, selector, code) => {
  const store = make()
  const lens = store.storeFor(selector)
  const listener = jest.fn()
  lens.subscribe(listener)
  const emptied = store.update({ todos: [] })
  expect(lens.state).toBeUndefined()
  expect(listener).toHaveBeenCalledWith(undefined, lens.getInitialState(), {})
  expect(errorOf(() => lens.replace('x')).code).toBe(code)
  expect(errorOf(() => lens.update({ title: 'x' })).code).toBe(code)
  expect(errorOf(() => lens.set((todo) => todo.title, 'x')).code).toBe(code)
  expect(store.state).toBe(emptied)
})

test('a lens to a deleted key refuses edits, and can be given a whole value again', () => {
  const store = make()
  const address = store.storeFor((s) => s.user.address)
  store.update((s) => delete s.user.address)
  expect(errorOf(() => address.update({ city: 'x' })).code).toBe('MISSING_PLACE')
  expect(errorOf(() => address.update((a) => (a.city = 'x'))).code).toBe('MISSING_PLACE')
  expect(address.replace({ city: 'x' })).toEqual({ city: 'x' })
})

test('a lens resets its own part', () => {
  const store = make()
  store.update((s) => void Object.assign(s, { other: 1, user: null, extra: 1 }))
  store.storeFor((s) => s.user).reset()
  store.storeFor((s) => s.extra).reset()
  expect(store.state).toStrictEqual({ ...store.getInitialState(), other: 1 })
})

test.each([(s) => s.todos[2], (s) => s.todos.find((todo) => todo.id === 3).title])(
  'resetting %s, which was added later, is refused',
  (selector) => {
    const store = make()
    const state = store.update((s) => s.todos.push({ id: 3, title: 'new' }))
    expect(errorOf(store.storeFor(selector).reset).message).toContain('cannot reset todos[2]')
    expect(store.state).toBe(state)
  },
)

test("a lens's batch covers the whole tree", () => {
  const store = make()
  const listener = jest.fn()
  store.subscribe(listener)
  const user = store.storeFor((s) => s.user)
  user.batch(() => [user.replace(null), store.update({ other: 1 })])
  expect(listener).toHaveBeenCalledTimes(1)
})
