import vm from 'node:vm'
import { createStore, current, opaque, original } from 'truth-store'
import { errorOf, inProduction } from '../support/helpers'

const make = () =>
  createStore({
    rows: [
      { id: 1, tags: ['a'] },
      { id: 2, tags: [] },
    ],
    users: [],
  })

class Box {
  constructor(content) {
    this.content = content
  }
}

describe('current and original', () => {
  test('current gives what can be cloned, as it is in mid-recipe', () => {
    const store = make()
    store.update((s) => {
      s.rows[0].tags.push('b')
      s.rows.push({ ...structuredClone(current(s.rows[0])), id: 3 })
      s.rows[0].tags.push('c')
    })
    expect(store.state.rows.map(({ tags }) => tags.join(''))).toEqual(['abc', '', 'ab'])
  })

  test('current takes what a recipe built from drafts, and anything else', () => {
    make().update((s) => {
      s.rows = s.rows.filter((row) => row.id > 1)
      expect(JSON.stringify(structuredClone(current(s.rows)))).toBe('[{"id":2,"tags":[]}]')
    })
    const loose = { n: 1 }
    expect([current(5), current(undefined), current(loose)]).toEqual([5, undefined, { n: 1 }])
    expect(Object.isFrozen(loose)).toBe(false)
  })

  test('original finds an item that one holds', () => {
    const store = make()
    const [item] = store.state.rows
    store.update((s) => s.rows.splice(original(s.rows).indexOf(item), 1))
    expect(store.state.rows.map(({ id }) => id)).toEqual([2])
    expect(original(item)).toBe(item)
  })
})

describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  test.each([
    ['a sealed ref', () => Object.seal({ current: null }), (ref) => (ref.current = 1)],
    ['options', () => ({ axis: { ticks: [] } }), (options) => options.axis.ticks.push(1)],
    ['an array', () => [], (list) => list.push(1)],
    ['a Map', () => new Map(), (map) => map.set(1, 1)],
  ])('%s that is marked opaque stays itself, for its owner to mutate', (_, create, mutate) => {
    const [value, expected] = [create(), create()]
    const store = createStore({ n: 0, first: opaque(value) })
    store.update((s) => {
      s.n++
      s.moved = [s.first]
      s.given = value
    })
    store.set((s) => s.placed, value)
    store.update(
      (s) => s.first,
      (given) => void expect(given).toBe(value),
    )
    mutate(value)
    mutate(expected)
    const { first, moved, given, placed } = store.state
    for (const stored of [first, moved[0], given, placed]) expect(stored).toBe(value)
    expect(value).toEqual(expected)
  })

  test.each([
    ['a new Map', (s) => (s.index = new Map([[s.rows[0], 1]])), 'index[{…}]'],
    ['a drafted Map', (s) => s.scores.set(s.rows[0], 1), 'scores[{…}]'],
    ['a frozen object', (s) => s.rows.push(Object.freeze({ of: s.rows[0] })), 'rows[2].of'],
  ])('a draft left in %s is refused with its path', (_, recipe, path) => {
    const store = createStore({ ...make().state, scores: new Map() })
    const error = errorOf(() => store.update(recipe))
    expect(error).toMatchObject({ code: 'ESCAPED_DRAFT', message: expect.stringContaining(path) })
    expect(store.state).toBe(store.getInitialState())
  })

  test("a draft's original can be a Map's key", () => {
    const state = make().update((s) => (s.index = new Map([[original(s.rows[0]), 1]])))
    expect(state.index.get(state.rows[0])).toBe(1)
  })

  test('a Map and a Set from another realm are frozen, drafted and heard like any other', () => {
    const store = createStore(
      vm.runInNewContext('({ map: new Map([[1, { n: 0 }]]), set: new Set() })'),
    )
    const listener = jest.fn()
    store.subscribe(listener)
    store.update((s) => s.map.get(1).n++ + s.set.add(1))
    const contents = ({ map, set }) => [map.get(1).n, set.size]
    expect(listener.mock.calls.map((states) => states.slice(0, 2).map(contents))).toEqual([
      [
        [1, 1],
        [0, 0],
      ],
    ])
    expect(() => store.getInitialState().map.clear()).toThrow()
  })

  test('a subclass of Map, and a class that only calls itself one, stay opaque', () => {
    class Registry extends Map {}
    class Lookalike {}
    Lookalike.prototype[Symbol.toStringTag] = 'Map'
    const { state } = createStore([new Registry(), new Lookalike()])
    expect(state.map((value) => value.constructor)).toEqual([Registry, Lookalike])
    expect(state.filter(Object.isFrozen)).toEqual([])
  })

  test.each([
    ['an id used as an index', (store) => store.update((s) => (s.users[900_000_000] = { id: 1 }))],
    ['a length', (store) => store.update((s) => (s.users.length = 2 ** 32 - 1))],
    ['a merge', (store) => store.update({ users: Array(900_000_000) })],
    ['a first state', () => createStore({ users: Array(900_000_000) })],
  ])('a huge sparse array made by %s is refused with its path', (_, write) => {
    const store = make()
    expect(errorOf(() => write(store))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/users.*holes/),
    })
    expect(store.state).toBe(store.getInitialState())
  })
})

test('an array with some holes, or a long one with none, is stored', () => {
  const store = make()
  expect(store.update((s) => (s.users[1000] = 'a')).users).toHaveLength(1001)
  expect(store.update({ users: Array(1_000_100).fill(0) }).users).toHaveLength(1_000_100)
})

describe('in development', () => {
  test.each([
    ['an instance', (s) => new Box(s.rows[0])],
    ['an instance, further in', (s) => new Box({ list: [new Box(s.rows[0].tags)] })],
    ["a Map's compound key", (s) => new Map([[[s.rows[0], 1], 1]])],
  ])('a draft left in %s is refused with its path', (_, build) => {
    const store = make()
    const error = errorOf(() => store.update((s) => (s.rows[1].box = build(s))))
    expect(error).toMatchObject({
      code: 'ESCAPED_DRAFT',
      message: expect.stringContaining('rows[1].box'),
    })
    expect(store.state).toBe(store.getInitialState())
  })

  test('a timestamp used as an index is refused, since the next edit would drop its row', () => {
    const store = make()
    const error = errorOf(() => store.update((s) => (s.users[1734567890123] = { id: 1 })))
    expect(error.message).toContain('users[1734567890123]')
    expect(store.state).toBe(store.getInitialState())
  })

  test('looking for drafts in an instance runs no getter, and survives a cycle', () => {
    const get = jest.fn()
    const box = Object.defineProperty(new Box(), 'lazy', { get, enumerable: true })
    box.content = box
    expect(make().update((s) => (s.box = box)).box).toBe(box)
    expect(get).not.toHaveBeenCalled()
  })

  test('editing an opaque object through a draft is refused, and its original can be mutated', () => {
    const options = opaque({ axis: { max: 1 } })
    const store = createStore({ charts: [{ options }] })
    const error = errorOf(() => store.update((s) => s.charts[0].options.axis.max++))
    expect(error.message).toContain('charts[0].options')
    store.update((s) => original(s.charts[0].options).axis.max++)
    expect([store.state.charts[0].options === options, options.axis.max]).toEqual([true, 2])
  })
})

test('a value that was refused is checked and frozen in full when it comes again', () => {
  const store = make()
  const value = { box: new Box(), later: { list: [{}] } }
  errorOf(() =>
    store.update((s) => (Object.assign(value.box, { content: s.rows }), (s.value = value))),
  )
  errorOf(() => store.update({ value }))
  value.box.content = undefined
  expect(Object.isFrozen(store.update({ value }).value.later.list[0])).toBe(true)
})

test('a copy of an opaque array that takes its place is frozen in full', () => {
  const list = opaque([{ n: 1 }])
  expect(Object.isFrozen(createStore({ list }).update({ list: [...list] }).list[0])).toBe(true)
})

test.each([
  ['an array', [1]],
  ['an object', { a: 1 }],
])('a Map or Set may replace %s, though a key of it cannot be made a string', (_, value) => {
  const key = Object.create(null)
  for (const next of [new Map([[key, {}]]), new Set([key])]) {
    expect(createStore({ value }).set((s) => s.value, next).value).toBe(next)
  }
})
