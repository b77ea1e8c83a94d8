/** @jest-environment jsdom */
import { produce, setAutoFreeze } from 'immer'
import { createStore } from 'truth-store'
import { inProduction } from '../support/helpers'

const nested = () => ({
  list: [{ n: 1 }],
  map: new Map([['k', { n: 1 }]]),
  set: new Set([{ n: 1 }]),
  shallow: Object.freeze({ inner: { n: 1 } }),
  [Symbol.for('key')]: { n: 1 },
})

function expectFrozen(value) {
  const [member] = value.set
  const parts = [value, value.list, value.list[0], value.map.get('k'), member, value.shallow.inner]
  expect([...parts, value[Symbol.for('key')]].filter((part) => !Object.isFrozen(part))).toEqual([])
  expect(() => value.map.set('x', 1)).toThrow()
  expect(() => value.set.clear()).toThrow()
}

const waysIn = [
  ['the initial state', (value) => createStore({ value }).state],
  ['set', (value) => createStore({}).set((s) => s.value, value)],
  ['a merge', (value) => createStore({}).update({ value })],
  ['a recipe', (value) => createStore({}).update((s) => void (s.value = value))],
  [
    'a setter',
    (value) =>
      createStore({ value: {} }).update(
        (s) => s.value,
        (_old) => value,
      ),
  ],
  ['replace', (value) => createStore({}).replace({ value })],
]

describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  test.each(waysIn)('%s freezes deeply', (_, enter) => expectFrozen(enter(nested()).value))

  test.each(waysIn)('%s leaves opaque values as they are', (_, enter) => {
    class Point {
      inner = {}
    }
    // As a production build of React makes them: not frozen.
    const element = { $$typeof: Symbol.for('react.element'), props: { ref: { current: null } } }
    const point = new Point()
    const opaque = [
      new Date(),
      new File([], 'a'),
      point,
      document.body,
      Promise.resolve(),
      new Uint8Array(2),
      element,
    ]
    const stored = enter([...opaque]).value
    opaque.forEach((value, at) => expect(stored[at]).toBe(value))
    expect([...opaque, point.inner, element.props.ref].filter(Object.isFrozen)).toEqual([])
  })
})

test('a React element that a recipe moves is still the same element', () => {
  const element = { $$typeof: Symbol.for('react.element'), props: {} }
  const store = createStore({ a: element })
  expect(store.update((s) => void (s.b = [s.a])).b[0]).toBe(element)
  expect(Object.isFrozen(element)).toBe(false)
})

test('edited Maps and Sets are frozen again', () => {
  const store = createStore(nested())
  store.update((s) => {
    s.map.set('k', { n: 2 })
    s.set.clear()
    s.set.add({ n: 2 })
    s.list.unshift({ n: 2 })
  })
  expectFrozen(store.state)
})

test('cycles and great depth are frozen too', () => {
  const ring = {}
  ring.self = ring
  const bottom = {}
  let chain = bottom
  for (let depth = 0; depth < 50_000; depth++) chain = { chain }
  createStore({ ring, chain })
  expect([ring, bottom].every(Object.isFrozen)).toBe(true)
})

test('freezing visits only what is new', () => {
  const read = jest.fn()
  const row = () => Object.defineProperty({}, 'spy', { get: read, enumerable: true })
  const store = createStore({ rows: [{ n: 0 }, row(), row()] })
  read.mockClear()
  store.update((s) => s.rows[0].n++)
  store.replace({ rows: store.state.rows.toReversed() })
  expect(read).not.toHaveBeenCalled()
})

test("the user's Immer settings and the store's do not touch", () => {
  createStore({}).update((s) => void (s.a = {}))
  expect(Object.isFrozen(produce({}, (s) => void (s.a = {})))).toBe(true)
  setAutoFreeze(false)
  try {
    expectFrozen(createStore({}).update((s) => void (s.value = nested())).value)
    expect(Object.isFrozen(produce({}, (s) => void (s.a = {})))).toBe(false)
  } finally {
    setAutoFreeze(true)
  }
})
