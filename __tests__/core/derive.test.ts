import { makeNoise, settle } from '../support/slow-page'
import { createStore, derive } from 'truth-store'
import { errorOf, inProduction } from '../support/helpers'

inProduction()

test('a derived value is lazy and cached', () => {
  const store = createStore({ n: 1 })
  const compute = jest.fn((s) => ({ deep: [s.n] }))
  const value = derive(store, compute)
  store.update({ n: 2 })
  expect(compute).not.toHaveBeenCalled()
  expect(value.state).toBe(value.getState())
  expect(compute).toHaveBeenCalledTimes(1)
  expect([value.getInitialState(), value.state]).toEqual([{ deep: [1] }, { deep: [2] }])
})

test('it keeps its identity, and tells nobody, while the result is equal', () => {
  const store = createStore({ list: [1, 2, 3] })
  const odd = derive(store, (s) => s.list.filter((n) => n % 2))
  const listener = jest.fn()
  odd.subscribe(listener)
  const before = odd.state
  store.update((s) => s.list.push(4))
  expect(odd.state).toBe(before)
  store.batch(() => store.update((s) => s.list.push(5)), { label: 'five' })
  expect(listener.mock.calls).toEqual([[[1, 3, 5], [1, 3], { label: 'five' }]])
})

test('a diamond is never seen half updated', () => {
  const store = createStore({ n: 1 })
  const double = derive(store, (s) => s.n * 2)
  const triple = derive(store.storeFor(['n']), (n) => n * 3)
  const pair = derive([double, triple], (a, b) => `${a}:${b}`)
  const seen = []
  store.subscribe(() => seen.push(pair.state))
  pair.subscribe((value) => seen.push(value))
  store.update({ n: 2 })
  expect(seen).toEqual(['4:6', '4:6'])
})

test('two stores updated in one batch are heard once, and a failed batch never', () => {
  const [a, b] = [createStore(1), createStore(1)]
  const sum = derive([a, b], (x, y) => x + y)
  const listener = jest.fn()
  sum.subscribe(listener)
  a.batch(() => [a.replace(10), b.replace(10)])
  expect(() => a.batch(() => [a.replace(100), b.replace(20), sum.state, null.fail])).toThrow()
  expect(listener.mock.calls.map(([value]) => value)).toEqual([20, 30])
  expect(sum.state).toBe(30)
})

test('it is current inside a batch, and again after the batch fails', () => {
  const store = createStore({ n: 1 })
  const double = derive(store, (s) => s.n * 2)
  double.subscribe(() => {})
  const seen = []
  expect(() => store.batch(() => seen.push(store.update({ n: 5 }).n, double.state).a.b)).toThrow()
  expect([...seen, double.state]).toEqual([5, 10, 2])
})

test('while watched, unrelated updates do not run it, with one source or several', () => {
  const store = createStore({ n: 1, noise: 0 })
  const [one, two] = [jest.fn((s) => [[s.n]]), jest.fn((s, k) => s.n * k)]
  const values = [derive(store, one), derive([store, createStore(2)], two)]
  values.forEach((value) => value.subscribe(() => {}))
  settle(store)
  one.mockClear()
  two.mockClear()
  makeNoise(store)
  expect(values.map((value) => value.state)).toEqual([[[1]], 2])
  expect([one.mock.calls, two.mock.calls]).toEqual([[], []])
  store.update({ n: 3 })
  expect(values.map((value) => value.state)).toEqual([[[3]], 6])
})

test('it lets go of its sources with its last listener', () => {
  const store = createStore(0)
  const compute = jest.fn((n) => n)
  derive([store], compute).subscribe(() => {})()
  compute.mockClear()
  store.replace(1)
  expect(compute).not.toHaveBeenCalled()
})

test('while its function throws, so does reading it, and then it recovers', () => {
  const store = createStore({ user: { name: 'Ada' } })
  const name = derive(store, (s) => s.user.name)
  name.subscribe(() => {})
  expect(() => store.update({ user: null })).toThrow(TypeError)
  expect(() => name.state).toThrow(TypeError)
  store.update({ user: { name: 'Ada' } })
  expect(name.state).toBe('Ada')
})

test('it refuses a source that is no readable', () => {
  expect(errorOf(() => derive(createStore({}).state, (s) => s)).code).toBe('INVALID_ARGUMENT')
  expect(errorOf(() => derive([null], (s) => s)).code).toBe('INVALID_ARGUMENT')
})

test('its initial value keeps its identity from the first read on', () => {
  const store = createStore(1)
  const value = derive([store], (n) => [[n]])
  const initial = value.getInitialState()
  expect(value.getInitialState()).toBe(initial)
  store.replace(2)
  expect(value.state).toEqual([[2]])
  expect(value.getInitialState()).toBe(initial)
})

test('a state that turns from an object into any number is seen as another', () => {
  jest.isolateModules(() => {
    const { createStore, derive } = jest.requireActual('truth-store')
    const object = {}
    const store = createStore(object)
    const type = derive(store, (state) => typeof state)
    for (let number = 0; number < 10; number++) {
      expect([store.replace(object), type.state]).toEqual([object, 'object'])
      expect([store.replace(number), type.state]).toEqual([number, 'number'])
    }
  })
})
