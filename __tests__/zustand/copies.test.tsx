/** @jest-environment jsdom */
import fc from 'fast-check'
import { runInNewContext } from 'node:vm'
import { createRef } from 'react'
import { opaque } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { createStore } from 'truth-store/zustand'
import { immer } from 'zustand/middleware/immer'
import { inProduction } from '../support/helpers'

const row = (id) => ({ id, count: 0, tags: [] })

function inUse(state) {
  const store = createStore(() => state)
  return { store, truth: store.truth, history: createHistory(store.truth) }
}

/** Every object that can be reached from `root`. */
function objectsIn(root) {
  const found = new Set([root])
  for (const object of found) {
    const children =
      object instanceof Map || object instanceof Set ? object.values() : Object.values(object)
    for (const child of children) if (child && typeof child === 'object') found.add(child)
  }
  return [...found]
}

describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  test.each([false, true])('a mutation under a shallow copy works, truth in use: %s', (isUsed) => {
    const store = createStore(() => ({ rows: [row(1), row(2)] }))
    if (isUsed) void store.truth
    const rows = [...store.getState().rows]
    rows[0].count++
    store.setState({ rows })
    expect(store.truth.state.rows.map(({ count }) => count)).toEqual([1, 0])
  })

  test('such a mutation can be undone, and the other rows keep their identity on both sides', () => {
    const rows = [row(1), row(2)]
    const { store, truth, history } = inUse({ rows })
    const copy = truth.state.rows[1]
    rows[0].count++
    store.setState({ rows: [...rows] })
    expect(truth.state.rows[1]).toBe(copy)
    history.undo()
    expect(store.getState().rows).toEqual([row(1), row(2)])
    expect(store.getState().rows[1]).toBe(rows[1])
  })

  test("Maps and Sets are copied, and written back writable with the app's members and keys", () => {
    const [key, member] = [{}, row(1)]
    const { store, truth } = inUse({ map: new Map([[key, member]]), set: new Set([member]) })
    expect(truth.state.set.has(truth.state.map.get(key))).toBe(true)
    expect(() => truth.state.map.clear()).toThrow()
    truth.update((s) => [s.map.set('b', row(2)), s.set.add(row(3))])
    const { map, set } = store.getState()
    expect([map.get(key) === member, set.has(member), map.size, set.size]).toEqual([
      true,
      true,
      2,
      2,
    ])
    map.get('b').count++
    store.setState({ map: new Map(map) })
    expect(truth.state.map.get('b').count).toBe(1)
    expect([key, ...objectsIn(store.getState())].filter(Object.isFrozen)).toEqual([])
  })

  class Player {
    queue = []
  }
  const nested = (wrap, levels) => Array(levels).fill().reduce(wrap, {})
  const SHARED = {
    'a class instance': () => new Player(),
    'a function': () => () => {},
    'a React element': () => <b />,
    'a Map from another realm': () => runInNewContext('new Map()'),
    'an array that is mostly holes': () => Object.assign([], { 1e9: 1 }),
    'what opaque marks': () => opaque({}),
    'a ref to a DOM node': () => ({ current: document.body }),
    'an object with a getter': () => ({
      get early() {
        throw new Error('Not yet')
      },
    }),
    'a tree whose rows point to it': () => {
      const tree = { rows: [] }
      tree.rows.push({ tree }, { tree })
      return tree
    },
  }

  test.each(Object.keys(SHARED))('%s is shared as it is, through an edit and its undo', (name) => {
    const value = SHARED[name]()
    const wasFrozen = Object.isFrozen(value)
    const { store, truth, history } = inUse({ rows: [] })
    store.setState({ rows: [{ id: 1, count: 0, value }] })
    truth.update((s) => s.rows[0].count++)
    expect(store.getState().rows[0].count).toBe(1)
    history.undo()
    const held = [store.getState(), truth.state].map((s) => s.rows[0].value === value)
    expect([...held, Object.isFrozen(value)]).toEqual([true, true, wasFrozen])
  })

  test.each([
    ['is 20,000 levels deep', () => nested((next) => ({ next }), 20_000)],
    ['has one branch in 2 ** 100 places', () => nested((next) => ({ a: next, b: next }), 100)],
  ])('data that %s stays writable', (_, make) => {
    const data = make()
    const { store, truth } = inUse({ box: { count: 0, data } })
    truth.update((s) => s.box.count++)
    expect(store.getState().box.count).toBe(1)
    expect(store.getState().box.data === data).toBe(true)
    expect(objectsIn(data).some(Object.isFrozen)).toBe(false)
  })

  test('an object that throws at a touch stays with the app, and truth goes on', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const { store, truth } = inUse({ list: [] })
    store.setState({ list: [proxy] })
    truth.update((s) => s.list.unshift(1))
    expect(store.getState().list[1] === proxy).toBe(true)
  })

  test('a state that holds itself still has fields to edit', () => {
    const state = { count: 0 }
    state.self = state
    const { store, truth } = inUse(state)
    truth.update((s) => s.count++)
    expect([store.getState().count, state.count, Object.isFrozen(state)]).toEqual([1, 0, false])
  })

  test('a ref that React has filled outlives an undo and a reset', () => {
    const ref = createRef()
    const { store, truth, history } = inUse({ panel: { ref, width: 1 } })
    ref.current = document.body
    store.setState({ panel: { ref, width: 2 } })
    for (const move of [history.undo, history.redo, truth.reset]) {
      move()
      expect(store.getState().panel.ref).toBe(ref)
    }
    expect(store.getState().panel.width).toBe(1)
  })
})

test('fetched rows that are equal keep their copies, wherever they moved', () => {
  const { store, truth } = inUse({ rows: [row(1), row(2)] })
  const [first, second] = truth.state.rows
  store.setState({ rows: [row(3), { ...row(2), count: 1 }, row(1)] })
  expect(truth.state.rows[2]).toBe(first)
  expect(truth.state.rows[1].tags).toBe(second.tags)

  const { state } = truth
  store.setState({ rows: JSON.parse(JSON.stringify(state.rows)) })
  expect(truth.state).toBe(state)
})

test("rows that move, also to another field, are the app's own", () => {
  const [a, b, c] = [row(1), { text: 'no id' }, row(3)]
  const { store, truth } = inUse({ open: [a, b, c], done: [], selected: null })
  truth.update((s) => {
    s.done.push(s.open.shift())
    s.open.reverse()
    s.open[0].count++
    s.selected = s.open[1]
  })
  const { open, done, selected } = store.getState()
  expect([done[0] === a, open[1] === b, selected === b, open[0].tags === c.tags]).not.toContain(
    false,
  )
  expect([open[0].count, c.count]).toEqual([1, 0])
})

test('equal cells stay two objects when they move', () => {
  const cells = [{ mark: '' }, { mark: '' }]
  const { store, truth } = inUse({ cells: cells.slice(1) })
  store.setState({ cells })
  truth.update((s) => s.cells.unshift(null))
  expect(store.getState().cells.map((cell) => cells.indexOf(cell))).toEqual([-1, 0, 1])
})

test('a frozen cell and its writable clone stay two objects when they move', () => {
  const cell = Object.freeze({ mark: '' })
  const { store, truth } = inUse({ cells: [null, cell] })
  const cells = [cell, { ...cell }]
  store.setState({ cells })
  truth.update((s) => s.cells.unshift(null))
  expect(store.getState().cells.map((one) => cells.indexOf(one))).toEqual([-1, 0, 1])
})

test('a write through truth keeps what the app mutated without a set', () => {
  const { store, truth, history } = inUse({ queue: [row(1)], volume: 1, isReady: false })
  store.getState().queue.push(row(2))
  store.getState().isReady = true
  truth.update({ volume: 2 })
  truth.update((s) => s.queue[0].count++)
  expect(store.getState().queue).toEqual([{ ...row(1), count: 1 }, row(2)])
  history.undo()
  history.undo()
  expect(store.getState()).toEqual({ queue: [row(1), row(2)], volume: 1, isReady: true })
  expect(truth.state).toEqual(store.getState())
})

test('a field that is deleted through truth is deleted for the app', () => {
  const { store, truth } = inUse({ kept: [], gone: 1 })
  const { kept } = store.getState()
  truth.update((s) => delete s.gone)
  expect(store.getState()).toStrictEqual({ kept })
  expect(store.getState().kept).toBe(kept)
})

test.each([
  [0, 1],
  [[row(1)], [row(2)]],
  [null, { a: [] }],
  [{ a: [] }, null],
])('the state %j can become %j through truth, and be undone', (first, second) => {
  const { store, truth, history } = inUse(first)
  truth.replace(second)
  expect(store.getState()).toEqual(second)
  history.undo()
  expect(store.getState()).toEqual(first)
})

test('a set looks neither into a field that is the same object nor into what the app froze', () => {
  const get = jest.fn(Reflect.get)
  const frozen = new Proxy(Object.freeze({ id: 1 }), { get })
  const { store } = inUse({ rows: [frozen], other: new Proxy({ id: 2 }, { get }) })
  get.mockClear()
  store.setState({ rows: [row(3), frozen] })
  expect(get).not.toHaveBeenCalled()
})

test('a mutation beneath an object that is only shallowly frozen is seen', () => {
  const entry = Object.freeze(row(1))
  const { store, truth } = inUse({ rows: [entry] })
  entry.tags.push('new')
  store.setState({ rows: [entry] })
  expect(truth.state.rows[0].tags).toEqual(['new'])
})

test('under the immer middleware, a write through truth freezes nothing', () => {
  const store = createStore(immer(() => ({ rows: [row(1)], other: [] })))
  store.truth.update((s) => s.rows.push(row(2)))
  expect(objectsIn(store.getState()).filter(Object.isFrozen)).toEqual([])
  const [first] = store.truth.state.rows
  store.setState((s) => void s.rows[1].count++)
  expect(store.truth.state.rows).toEqual([first, { ...row(2), count: 1 }])
  expect(store.truth.state.rows[0]).toBe(first)
})

test('after random writes to either side, both hold what plain data would', () => {
  const EDITS = {
    add: (s, n) => s.a.splice(n, 0, { count: 0, tags: [] }),
    count: (s, n) => s.a[n] && s.a[n].count++,
    tag: (s, n) => s.b[n]?.tags.push(n),
    move: (s, n) => s.b.unshift(...s.a.splice(n, 1)),
    back: (s, n) => s.a.push(...s.b.splice(n, 1)),
    reverse: (s) => s.a.reverse(),
    clone: (s) => (s.a = JSON.parse(JSON.stringify(s.a))),
  }
  const WAYS = {
    truth: (store, edit) => store.truth.update((s) => void edit(s)),
    mutation(store, edit) {
      const next = { a: [...store.getState().a], b: [...store.getState().b] }
      edit(next)
      store.setState(next)
    },
    undone(store, edit, history) {
      history.clear()
      WAYS.mutation(store, edit)
      history.undo()
      history.redo()
    },
  }
  const oneOf = (table) => fc.constantFrom(...Object.keys(table))
  const steps = fc.array(fc.tuple(oneOf(WAYS), oneOf(EDITS), fc.nat(2)), {
    maxLength: 40,
    size: 'max',
  })
  const check = (given) => {
    const model = { a: [], b: [] }
    const { store, truth, history } = inUse({ a: [], b: [] })
    for (const [way, name, n] of given) {
      EDITS[name](model, n)
      WAYS[way](store, (s) => EDITS[name](s, n), history)
      expect([store.getState(), truth.state]).toEqual([model, model])
    }
    expect(objectsIn(store.getState()).filter(Object.isFrozen)).toEqual([])
  }
  fc.assert(fc.property(steps, check), { seed: 1, numRuns: 300 })
})
