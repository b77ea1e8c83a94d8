import { createStore } from 'truth-store'
import { errorOf } from '../support/helpers'

const make = () =>
  createStore({
    n: 0,
    flag: false,
    text: '',
    none: null,
    currentId: 'b',
    users: { a: { id: 'a', age: 0 }, b: { id: 'b', age: 0 } },
    todos: [
      { id: 1, done: false },
      { id: 2, done: false },
    ],
    zeros: [0, 0, 0],
    map: new Map([[1, { size: 0 }]]),
    set: new Set([1]),
    date: new Date(0),
  })

describe('a place', () => {
  test.each([
    ['a key', (s) => s.n, (s) => (s.n = 'X')],
    ['a null', (s) => s.none, (s) => (s.none = 'X')],
    ['an index', (s) => s.zeros[1], (s) => (s.zeros[1] = 'X')],
    ['the next free index', (s) => s.zeros[s.zeros.length], (s) => s.zeros.push('X')],
    ['at', (s) => s.zeros.at(-1), (s) => (s.zeros[2] = 'X')],
    ['find', (s) => s.todos.find((t) => t.id === 2), (s) => (s.todos[1] = 'X')],
    [
      'the key that find tested',
      (s) => s.todos.find((t) => t.id === 2).id,
      (s) => (s.todos[1].id = 'X'),
    ],
    ['find among primitives', (s) => s.zeros.find((_, at) => at === 1), (s) => (s.zeros[1] = 'X')],
    ['findLast', (s) => s.todos.findLast((t) => !t.done)?.done, (s) => (s.todos[1].done = 'X')],
    ['find by identity', (s) => s.todos.find((t) => t === s.todos[1]), (s) => (s.todos[1] = 'X')],
    ['indexOf', (s) => s.todos[s.todos.indexOf(s.todos[1])], (s) => (s.todos[1] = 'X')],
    [
      'an item of a filtered list',
      (s) => s.todos.filter((t) => t.id > 1)[0].id,
      (s) => (s.todos[1].id = 'X'),
    ],
    [
      'Object.values',
      (s) => Object.values(s.users).find((u) => u.id === 'b').age,
      (s) => (s.users.b.age = 'X'),
    ],
    ['Map.get', (s) => s.map.get(1).size, (s) => (s.map.get(1).size = 'X')],
    ['an absent Map key', (s) => s.map.get('1'), (s) => s.map.set('1', 'X')],
    ['?.', (s) => s.users?.a?.age, (s) => (s.users.a.age = 'X')],
    ['a key from the state', (s) => s.users[s.currentId].age, (s) => (s.users.b.age = 'X')],
    ['an absent last key', (s) => s.users.c, (s) => (s.users.c = 'X')],
    ['a branch', (s) => (s.flag ? s.zeros[0] : s.n), (s) => (s.n = 'X')],
    ['destructuring', ({ n, zeros: [_first] }) => n, (s) => (s.n = 'X')],
  ])('is reached by %s', (_, selector, edit) => {
    expect(make().set(selector, 'X')).toEqual(make().update(edit))
  })

  test('is the one that was read, when one object stands in two', () => {
    const shared = { n: 0 }
    const store = createStore({ a: shared, b: shared })
    expect(store.set((s) => s.b.n, 1)).toEqual({ a: { n: 0 }, b: { n: 1 } })
  })

  test('can be the whole state', () => {
    expect(make().set((s) => s, 5)).toBe(5)
    expect(createStore(1).set((s) => s, 5)).toBe(5)
  })
})

test.each([
  (s) => s.n * 2,
  (s) => s.n + 0,
  (s) => -s.n,
  (s) => !!s.flag,
  (s) => `${s.text}`,
  (s) => s.text.trim(),
  (s) => s.text.length,
  (s) => s.n > 0,
  (s) => Math.abs(s.n),
  (s) => s.flag && s.n,
  (s) => s.absent ?? 1,
  (s) => (s.n, 0),
  () => undefined,
  (s) => ({ n: s.n }),
  (s) => s.todos.filter((t) => !t.done),
  (s) => s.todos.map((t) => t.id),
  (s) => s.todos.find((t) => t.id === 9),
  (s) => s.todos.find((t) => t.absent),
  (s) => s.todos.find((t) => t.id === 9)?.done,
  (s) => s.todos.find((t) => t.id === 9).done,
  (s) => s.map.size,
  (s) => s.set.has(1),
  (s) => s.date.getTime(),
  (s) => s.date.extra,
])('%s computes, and writes nowhere', (selector) => {
  const store = make()
  const error = errorOf(() => store.set(selector, 'X'))
  expect(error.code).toBe('NOT_A_PLACE')
  expect(error.message).toContain(String(selector))
  expect(store.state).toBe(store.getInitialState())
})

test.each([
  [(s) => s.todos[3].done, 'cannot write at todos[3].done: todos[3] is undefined. Add the item'],
  [(s) => s.todos[2]?.done, 'todos[2] is undefined'],
  [(s) => s.none?.deep.er, 'cannot write at none.deep.er: none is null'],
  [(s) => s.map.get(7).size, 'map[7] is undefined'],
  [(s) => s.todos[9], 'todos has no such place'],
  [(s) => s.todos[-1], 'todos has no such place'],
  [(s) => s.todos.length, 'todos has no such place'],
])('%s leads nowhere, and the error says where the way ends', (selector, message) => {
  const store = make()
  const error = errorOf(() => store.set(selector, 'X'))
  expect(store.state).toBe(store.getInitialState())
  expect(error).toMatchObject({ code: 'MISSING_PLACE', message: expect.stringContaining(message) })
})

test('a selector that tells a stand-in from the real item never writes to a wrong place', () => {
  const store = make()
  const saved = store.state.todos[0]
  const selector = (s) => (s.todos[0] === saved ? s.users.a : s.users.b)
  expect(errorOf(() => store.set(selector, 'X')).code).toBe('NOT_A_PLACE')
})

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('the key %s', (key) => {
  const own = (object) => Object.getOwnPropertyDescriptor(object, key)?.value

  test.each([
    ['set', (store) => store.set((s) => s.users[key], { polluted: 1 })],
    ['a key path', (store) => store.storeFor(['users', key]).replace({ polluted: 1 })],
    [
      'a merge',
      (store) => store.storeFor(['users']).update(JSON.parse(`{"${key}":{"polluted":1}}`)),
    ],
  ])('is an ordinary key for %s', (_, write) => {
    const store = make()
    write(store)
    store.update((s) => s.users.a.age++)
    store.update((s) => s.users[key].polluted++)
    expect(own(store.state.users)).toEqual({ polluted: 2 })
    expect(Object.isFrozen(own(store.state.users))).toBe(true)
    expect(Object.getPrototypeOf(store.state.users)).toBe(Object.prototype)
  })

  test('leads to no prototype', () => {
    const store = make()
    errorOf(() => store.set((s) => s.users[key].polluted, 1))
    errorOf(() => store.set((s) => s.users[key].prototype.polluted, 1))
    errorOf(() => store.storeFor(['users', key, 'polluted']).replace(1))
    errorOf(() =>
      store.update(
        (s) => s.users[key],
        (value) => void (value.polluted = 1),
      ),
    )
    expect(store.storeFor(['users', key]).state).toBeUndefined()
    expect([{}.polluted, Object.polluted]).toEqual([undefined, undefined])
  })
})

test('a recipe cannot assign a prototype', () => {
  const store = make()
  expect(() => store.update((s) => (s.users['__proto__'] = { polluted: 1 }))).toThrow()
  expect(store.state.users.polluted).toBeUndefined()
})

test('an object with no prototype stays so', () => {
  const store = createStore({ byId: Object.create(null) })
  store.set((s) => s.byId.a, 1)
  store.storeFor(['byId']).update({ b: 2 })
  expect(Object.getPrototypeOf(store.state.byId)).toBeNull()
  expect({ ...store.state.byId }).toEqual({ a: 1, b: 2 })
})
