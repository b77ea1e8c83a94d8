import { createStore, derive } from 'truth-store'
import { errorOf } from '../support/helpers'

const counter = () => createStore({ n: 0, other: 0 })
const bump = (store) => store.update((s) => s.n++)

test('a listener gets the state, the previous state and the change, until it unsubscribes', () => {
  const store = counter()
  const listener = jest.fn()
  const stop = store.subscribe(listener)
  const state = bump(store)
  stop()
  stop()
  bump(store)
  expect(listener.mock.calls).toEqual([[state, store.getInitialState(), {}]])
})

test('one function subscribed twice is two subscriptions', () => {
  const store = counter()
  const listener = jest.fn()
  store.subscribe(listener)
  store.subscribe(listener)()
  bump(store)
  expect(listener).toHaveBeenCalledTimes(1)
})

test('a batch is one commit, after the outermost one ends, with its own change', () => {
  const store = counter()
  const listener = jest.fn()
  store.subscribe(listener)
  const change = { label: 'twice', args: [2], origin: 'test' }
  const result = store.batch(() => {
    store.batch(() => bump(store), { label: 'inner' })
    expect(listener).not.toHaveBeenCalled()
    return bump(store).n
  }, change)
  expect(result).toBe(2)
  expect(listener).toHaveBeenCalledTimes(1)
  expect(listener.mock.calls[0][2]).toBe(change)
})

test('a watcher hears when its value changes, by shallow equality or its own', () => {
  const store = counter()
  const [shallow, coarse] = [jest.fn(), jest.fn()]
  store.watch((s) => [s.n], shallow)
  store.watch(
    (s) => s.n,
    coarse,
    (a, b) => Math.abs(a - b) < 2,
  )
  store.update({ other: 1 })
  bump(store)
  bump(store)
  expect(shallow.mock.calls).toEqual([
    [[1], [0]],
    [[2], [1]],
  ])
  expect(coarse.mock.calls).toEqual([[2, 0]])
})

test("a listener's update applies at once, and every listener sees commits in order", () => {
  const store = counter()
  const log = []
  store.subscribe(({ n }) => {
    log.push(`first ${n}`)
    if (n === 1) log.push(`applied ${bump(store).n}`)
  })
  store.watch(
    (s) => s.n,
    (n, previous) => log.push(`watch ${previous}>${n}`),
  )
  store.storeFor(['n']).subscribe((n) => log.push(`lens ${n}`))
  bump(store)
  expect(log).toEqual([
    'first 1',
    'applied 2',
    'watch 0>1',
    'lens 1',
    'first 2',
    'watch 1>2',
    'lens 2',
  ])
})

test('a listener removed mid-round is not called', () => {
  const store = counter()
  const late = jest.fn()
  store.subscribe(() => stop())
  const stop = store.subscribe(late)
  bump(store)
  expect(late).not.toHaveBeenCalled()
})

test('a listener added mid-round hears only of later commits', () => {
  const store = counter()
  const late = jest.fn()
  const stop = store.subscribe(() => {
    stop()
    bump(store)
    store.watch((s) => s.n, late)
    bump(store)
  })
  store.subscribe(() => {})
  bump(store)
  expect(late.mock.calls).toEqual([[3, 2]])
})

test('a listener that throws does not stop the rest, and the first error is rethrown', () => {
  const store = counter()
  const last = jest.fn()
  for (const message of ['first', 'second']) {
    store.subscribe(() => {
      throw new Error(message)
    })
  }
  store.subscribe(last)
  expect(() => bump(store)).toThrow('first')
  expect(store.state.n).toBe(1)
  expect(last).toHaveBeenCalledTimes(1)
})

test('a loop of more than 100 rounds ends in an error, with every listener up to date', () => {
  const store = counter()
  const last = jest.fn()
  const stop = store.subscribe(() => bump(store))
  store.watch((s) => s.n, last)
  expect(errorOf(() => bump(store)).code).toBe('LISTENER_LOOP')
  expect(last).toHaveBeenLastCalledWith(store.state.n, store.state.n - 1)
  stop()
  expect(store.reset().n).toBe(0)
})

test('100 rounds, or many updates in one round, are no loop', () => {
  const store = counter()
  store.subscribe(({ n }) => n < 100 && bump(store))
  expect(bump(store).n).toBe(100)
  const wide = counter()
  wide.subscribe(({ n }) => n === 1 && Array.from({ length: 500 }, () => bump(wide)))
  expect(bump(wide).n).toBe(501)
})

test('a loop between two stores ends too, and so does one that doubles', () => {
  const [a, b, doubling] = [counter(), counter(), createStore(0)]
  a.subscribe(() => bump(b))
  b.subscribe(() => bump(a))
  expect(errorOf(() => bump(a)).code).toBe('LISTENER_LOOP')
  doubling.subscribe(() => [0, 1].forEach(() => doubling.replace(doubling.state + 1)))
  expect(errorOf(() => doubling.replace(1)).code).toBe('LISTENER_LOOP')
})

test("another store's update survives a failed batch, and is still announced", () => {
  const [a, b] = [counter(), counter()]
  const listener = jest.fn()
  b.subscribe(listener)
  expect(() => a.batch(() => bump(b).absent.key)).toThrow(TypeError)
  expect(listener).toHaveBeenCalledTimes(1)
})

describe.each([
  ['a store', (store, listener) => store.watch((s) => s.n, listener)],
  ['a lens', (_, listener, lens) => lens.watch((n) => n, listener)],
  ['a new lens', (store, listener) => store.storeFor(['n']).watch((n) => n, listener)],
  ['a derived value', (store, listener) => derive(store, (s) => s.n).watch((n) => n, listener)],
  ['a join', (store, listener) => derive([store], (s) => s.n).watch((n) => n, listener)],
])('a listener that joins %s amid a batch', (_, watch) => {
  function heardIf(end) {
    const store = createStore({ n: 0 })
    const lens = store.storeFor((s) => s.n)
    lens.subscribe(() => {})
    const heard = []
    try {
      store.batch(() => {
        store.update({ n: 1 })
        watch(store, (n) => heard.push(n), lens)
        end(store)
      })
    } catch {
      heard.push('threw')
    }
    store.update({ n: 1 })
    return heard
  }

  test('hears that what it saw was taken back, and of what follows', () => {
    expect(heardIf(() => null.fail)).toEqual([0, 'threw', 1])
    expect(heardIf((store) => store.update({ n: 0 }))).toEqual([0, 1])
    expect(heardIf((store) => store.replace(store.getInitialState()))).toEqual([0, 1])
  })

  test('hears nothing twice', () => {
    expect(heardIf(() => {})).toEqual([])
    expect(heardIf((store) => store.update({ n: 2 }))).toEqual([2, 1])
  })
})

test('an object that the selector built and froze is compared by its data', () => {
  const store = createStore({ n: 1 })
  const listener = jest.fn()
  store.watch((s) => ({ sign: Object.freeze({ isPositive: s.n > 0 }) }), listener)
  store.update({ n: 2 })
  expect(listener).not.toHaveBeenCalled()
  store.update({ n: -1 })
  expect(listener).toHaveBeenCalledTimes(1)
})
