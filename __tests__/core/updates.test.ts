import { current, produce } from 'immer'
import createDefault, { createStore, nothing, Truth } from 'truth-store'
import { captureWarnings, errorOf, inProduction } from '../support/helpers'

const make = () =>
  createStore({ count: 0, theme: 'light', user: { name: 'Ada', tags: ['a'] }, todos: [{ id: 1 }] })

describe('a store', () => {
  test('createStore, the default export and new Truth make the same thing', () => {
    expect(createDefault).toBe(createStore)
    expect(createStore({ n: 1 })).toBeInstanceOf(Truth)
    expect(new Truth({ n: 1 }).state).toEqual({ n: 1 })
  })

  test('methods work detached', () => {
    const { update, set, getState, getInitialState, reset, batch, storeFor, watch } = make()
    const seen = jest.fn()
    watch((s) => s.count, seen)
    batch(() => set((s) => s.count, 2))
    update((s) => s.count++)
    const { replace } = storeFor((s) => s.count)
    replace(9)
    expect(getState().count).toBe(9)
    expect(reset()).toBe(getInitialState())
    expect(seen.mock.calls.map(([count]) => count)).toEqual([2, 3, 9, 0])
  })

  test("a subclass's methods work, detached too, and can override", () => {
    class Cart extends Truth {
      resets = 0
      add(item) {
        return this.update((s) => s.items.push(item))
      }
      reset() {
        this.resets++
        return super.reset()
      }
    }
    const cart = new Cart({ items: [] })
    const { add, reset } = cart
    expect(add('tea')).toEqual({ items: ['tea'] })
    expect(reset()).toEqual({ items: [] })
    expect(cart.resets).toBe(1)
    expect(cart.storeFor((s) => s.items).root).toBe(cart)
  })

  test('the state can be a primitive', () => {
    const store = createStore(1)
    expect(store.update((n) => n + 1)).toBe(2)
    expect(store.reset()).toBe(1)
  })

  test('each write returns the new state of the store it was called on', () => {
    const store = make()
    expect(store.update({ theme: 'dark' })).toBe(store.state)
    expect(store.storeFor((s) => s.user).update({ name: 'Bo' })).toBe(store.state.user)
  })

  test.each([
    ['update', (s) => s.update((x) => x.count, 5)],
    ['update with undefined', (s) => s.update((x) => x.count, undefined)],
    ['set', (s) => s.set('count', 5)],
    ['storeFor', (s) => s.storeFor('user')],
    ['batch', (s) => s.batch()],
    ['subscribe', (s) => s.subscribe()],
    ['watch', (s) => s.watch((x) => x)],
  ])('%s refuses an argument that is no function', (_, call) => {
    expect(errorOf(() => call(make())).code).toBe('INVALID_ARGUMENT')
  })
})

describe('merging', () => {
  test('is shallow', () => {
    const store = make()
    store.update({ user: { name: 'Bo' } })
    expect(store.state).toEqual({ ...store.getInitialState(), user: { name: 'Bo' } })
  })

  test.each([[5], [null], [[1]], [undefined]])('refuses %p', (partial) => {
    expect(errorOf(() => make().update(partial)).code).toBe('CANNOT_MERGE')
  })

  test('refuses to merge into an array', () => {
    const todos = make().storeFor((s) => s.todos)
    expect(errorOf(() => todos.update({ a: 1 })).message).toContain('cannot merge into todos')
  })
})

describe('a recipe', () => {
  test('has its return value ignored', () => {
    const store = make()
    store.update((s) => s.count++)
    store.update((s) => (s.user = { name: 'Bo' }))
    expect(store.state).toMatchObject({ count: 1, user: { name: 'Bo' } })
  })

  test('that only returns a new object gets a warning', () => {
    const warn = captureWarnings()
    const store = make()
    store.update((s) => s.user)
    store.update((s) => s.todos.find((todo) => todo.id === 7))
    expect(warn).not.toHaveBeenCalled()
    store.update((s) => ({ ...s, count: 1 }))
    expect(store.state).toBe(store.getInitialState())
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('returned a new object'))
  })

  test('on a lens to a primitive returns the new value', () => {
    const store = make()
    store.storeFor((s) => s.count).update((n) => n + 5)
    expect(store.state.count).toBe(5)
  })

  test('can put one draft in many new objects', () => {
    const store = make()
    store.update((s) => {
      s.first = { user: s.user }
      s.second = { a: s.user, b: s.user, c: s.user }
    })
    expect(store.state.first.user).toBe(store.state.user)
    expect(store.state.second.c).toBe(store.state.user)
  })

  test("cannot store its draft in another store, though Immer's current() of it works", () => {
    const [store, other] = [make(), make()]
    const leak = () => store.update((s) => void other.set((o) => o.user, { inner: s.user }))
    expect(errorOf(leak).code).toBe('ESCAPED_DRAFT')
    store.update((s) => void other.set((o) => o.user, current(s.todos)))
    expect(other.state.user).toEqual([{ id: 1 }])
  })

  test("runs inside the user's own produce", () => {
    const store = make()
    produce({}, () => void store.update((s) => s.user.tags.push('b')))
    expect(Object.isFrozen(store.state.user.tags)).toBe(true)
  })
})

describe('a setter', () => {
  test.each([
    ['edits the draft', (user) => void (user.name = 'Bo')],
    ['edits and returns the draft', (user) => Object.assign(user, { name: 'Bo' })],
    ['returns a new value', (user) => ({ ...user, name: 'Bo' })],
  ])('%s', (_, setter) => {
    const store = make()
    store.update((s) => s.user, setter)
    expect(store.state.user.name).toBe('Bo')
    expect(store.state.user.tags).toBe(store.getInitialState().user.tags)
  })

  test('cannot both edit and return', () => {
    const store = make()
    const error = errorOf(() =>
      store.update(
        (s) => s.todos,
        (todos) => todos.push({ id: 2 }),
      ),
    )
    expect(error.code).toBe('EDITED_AND_RETURNED')
    expect(error.message).toContain('todos')
    expect(store.state).toBe(store.getInitialState())
  })

  test('keeps an object on undefined, with a warning only if it has no parameter', () => {
    const warn = captureWarnings()
    const store = make()
    store.update(
      (s) => s.user,
      (_user) => undefined,
    )
    expect(warn).not.toHaveBeenCalled()
    store.update(
      (s) => s.user,
      () => undefined,
    )
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('nothing'))
    expect(store.state).toBe(store.getInitialState())
  })

  test('clears with nothing', () => {
    const store = make()
    store.update(
      (s) => s.user,
      () => nothing,
    )
    store.update(
      (s) => s.count,
      () => nothing,
    )
    expect(store.state).toMatchObject({ user: undefined, count: undefined })
  })

  test('given a primitive stores what it returns, undefined too', () => {
    const store = make()
    expect(
      store.update(
        (s) => s.theme,
        () => undefined,
      ).theme,
    ).toBeUndefined()
  })

  test('given an opaque object gets the object itself', () => {
    const date = new Date(0)
    const store = createStore({ date })
    store.update(
      (s) => s.date,
      (given) => void expect(given).toBe(date),
    )
    expect(store.state.date).toBe(date)
    expect(
      +store.update(
        (s) => s.date,
        (given) => new Date(+given + 1),
      ).date,
    ).toBe(1)
  })
})

describe('in production', () => {
  inProduction()
  test('nothing warns', () => {
    const warn = captureWarnings()
    make().update((s) => ({ ...s }))
    make().update(
      (s) => s.user,
      () => undefined,
    )
    expect(warn).not.toHaveBeenCalled()
  })
})

test('set stores exactly its value: undefined, a function, a promise', () => {
  const store = make()
  for (const value of [undefined, () => 1, Promise.resolve()]) {
    expect(store.set((s) => s.user, value).user).toBe(value)
  }
  expect('extra' in store.set((s) => s.extra, undefined)).toBe(true)
})

describe('all or nothing', () => {
  const fail = () => {
    throw new RangeError('no')
  }

  test.each([
    ['recipe', (store) => store.update((s) => fail(s.count++))],
    ['batch', (store) => store.batch(() => fail(store.update({ count: 1 })))],
  ])('a %s that throws changes nothing and tells nobody', (_, write) => {
    const store = make()
    const listener = jest.fn()
    store.subscribe(listener)
    expect(() => write(store)).toThrow(RangeError)
    expect(store.state).toBe(store.getInitialState())
    expect(listener).not.toHaveBeenCalled()
  })

  test('a failed inner batch takes back its own updates alone', () => {
    const store = make()
    store.batch(() => {
      store.update({ theme: 'dark' })
      expect(() => store.batch(() => fail(store.update({ count: 1 })))).toThrow(RangeError)
    })
    expect(store.state).toMatchObject({ theme: 'dark', count: 0 })
  })

  test.each([
    ['recipe', (store) => store.update(async (s) => (s.count++, await 0, s.count++))],
    [
      'setter',
      (store) =>
        store.update(
          (s) => s.count,
          async (n) => n + 1,
        ),
    ],
    ['batch', (store) => store.batch(async () => store.update({ count: 1 }))],
  ])('an async %s is refused', async (_, write) => {
    const store = make()
    expect(errorOf(() => write(store))).toMatchObject({
      code: 'ASYNC_UPDATE',
      message: expect.stringContaining('Await first'),
    })
    await new Promise((resolve) => setTimeout(resolve))
    expect(store.state).toBe(store.getInitialState())
  })

  test('an update to the same tree from a recipe is refused, also through a lens', () => {
    const store = make()
    const user = store.storeFor((s) => s.user)
    expect(errorOf(() => store.update(() => user.update({ name: 'Bo' })))).toMatchObject({
      code: 'NESTED_UPDATE',
      message: expect.stringContaining('batch'),
    })
    expect(store.update({ count: 1 }).user.name).toBe('Ada')
  })
})

test.each([
  ['merge', (store) => store.update({ count: 0 })],
  ['recipe', (store) => store.update((s) => (s.user.name = 'Ada'))],
  [
    'setter',
    (store) =>
      store.update(
        (s) => s.count,
        (n) => n,
      ),
  ],
  [
    'setter on an absent key',
    (store) =>
      store.update(
        (s) => s.extra,
        (value) => value,
      ),
  ],
  ['set', (store) => store.set((s) => s.user.name, 'Ada')],
  ['replace', (store) => store.replace(store.state)],
  ['reset', (store) => store.reset()],
  ['batch', (store) => store.batch(() => {})],
])('a %s that changes nothing keeps the root and tells nobody', (_, write) => {
  const store = make()
  const listener = jest.fn()
  store.subscribe(listener)
  write(store)
  expect(store.state).toBe(store.getInitialState())
  expect(listener).not.toHaveBeenCalled()
})

test('untouched branches keep their identity', () => {
  const store = make()
  const before = store.state
  store.set((s) => s.user.name, 'Bo')
  expect(store.state.todos).toBe(before.todos)
  expect(store.state.user.tags).toBe(before.user.tags)
  expect(before.user.name).toBe('Ada')
})

test("another library's habits get a warning that names the fix", () => {
  const warn = captureWarnings()
  createStore(() => ({ count: 0 }))
  make().subscribe(
    (s) => s.count,
    () => {},
  )
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('Pass the state')],
    [expect.stringContaining('use watch')],
  ])
})
