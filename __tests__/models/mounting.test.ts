import { combineModels, defineModel } from 'truth-store/models'
import { errorOf } from '../support/helpers'

const counter = defineModel({ state: 0, actions: { add: (count, by) => count + by } })
const todos = defineModel({
  state: { list: [], view: { filter: 'all', page: 1 } },
  actions: { add: (state, title) => state.list.push(title) },
})
const noop = () => {}

test('models nest to any depth in one tree, and other branches keep their identity', () => {
  const { store, actions } = combineModels({ todos, a: { b: { c: { counter } }, empty: {} } })
  const before = store.state
  actions.a.b.c.counter.add(2)
  expect(store.state.a).toEqual({ b: { c: { counter: 2 } }, empty: {} })
  expect(store.state.todos).toBe(before.todos)
})

test('a definition mounted twice, or in two stores, shares nothing', () => {
  const first = combineModels({ work: todos, home: todos })
  const second = combineModels({ work: todos })
  first.actions.work.add('Call')
  expect(first.store.state.work.list).toEqual(['Call'])
  expect([first.store.state.home.list, second.store.state.work.list]).toEqual([[], []])
})

test('a state given as a function is made once for each mount', () => {
  const state = jest.fn(() => ({ started: new Date(0) }))
  const session = defineModel({ state })
  const { store } = combineModels({ a: session, b: session })
  expect(state).toHaveBeenCalledTimes(2)
  expect(store.state.a.started).not.toBe(store.state.b.started)
})

describe('initialState', () => {
  test('may leave out any group, model or field, and a field is replaced whole', () => {
    const { store } = combineModels(
      { counter, ui: { todos, counter }, other: { counter } },
      { initialState: { counter: undefined, ui: { todos: { view: { page: 3 } } } } },
    )
    expect(store.getInitialState()).toEqual({
      counter: 0,
      ui: { todos: { list: [], view: { page: 3 } }, counter: 0 },
      other: { counter: 0 },
    })
  })

  test.each([
    [1, 0],
    [{ name: 'Ada' }, null],
    [null, { name: 'Ada' }],
    [[1, 2], [3]],
    [new Map([[1, 1]]), new Map([[2, 2]])],
  ])('replaces the state %j with %j', (state, given) => {
    const { store } = combineModels({ it: defineModel({ state }) }, { initialState: { it: given } })
    expect(store.state.it).toBe(given)
  })

  test.each([
    [{ ui: { conuter: 1 } }, 'initialState.ui.conuter has no model'],
    [{ ui: 5 }, 'initialState.ui must be a plain object'],
    [JSON.parse('{ "__proto__": {} }'), 'initialState.__proto__ has no model'],
  ])('%j is refused with its path', (initialState, message) => {
    const error = errorOf(() => combineModels({ ui: { counter } }, { initialState }))
    expect(error.message).toContain(message)
  })
})

test('reset takes a model, a group or everything back to how it was mounted, in one commit', () => {
  const { store, actions } = combineModels(
    { a: counter, ui: { b: counter, c: counter } },
    { initialState: { ui: { b: 5 } } },
  )
  store.replace({ a: 1, ui: { b: 1, c: 1 } })
  const commits = []
  store.subscribe((state, _, { label }) => commits.push([label, state]))

  actions.ui.b.reset()
  actions.ui.reset()
  actions.reset()
  expect(commits).toEqual([
    ['ui/b/reset', { a: 1, ui: { b: 5, c: 1 } }],
    ['ui/reset', { a: 1, ui: { b: 5, c: 0 } }],
    ['reset', { a: 0, ui: { b: 5, c: 0 } }],
  ])
})

test('plugins are given the store alone, in order, and hear of actions', () => {
  const labels = []
  const first = jest.fn((store) => store.subscribe((_s, _p, { label }) => labels.push(label)))
  const second = () => labels.push(`second, after ${first.mock.calls.length}`)
  const { store, actions } = combineModels({ counter }, { plugins: [first, second] })
  actions.counter.add(1)
  expect(first.mock.calls).toEqual([[store]])
  expect(labels).toEqual(['second, after 1', 'counter/add'])
})

test.each([
  [
    { state: 0, actions: { reset: noop } },
    'it.reset would be both the built-in reset and an action',
  ],
  [{ state: 0, effects: () => ({ reset: noop }) }, 'the built-in reset and an effect'],
  [
    { state: 0, actions: { load: noop }, effects: () => ({ load: noop }) },
    'actions.ui.it.load would be both an action and an effect',
  ],
])('a name that is used twice in a model is refused: %#', (definition, message) => {
  expect(errorOf(() => combineModels({ ui: { it: defineModel(definition) } }))).toMatchObject({
    code: 'NAME_COLLISION',
    message: expect.stringContaining(message),
  })
})

test('a nested model cannot be named reset, but may be named after the fields of a definition', () => {
  expect(errorOf(() => combineModels({ ui: { reset: counter } }))).toMatchObject({
    code: 'NAME_COLLISION',
    message: expect.stringContaining(
      'ui.reset would be both the built-in reset and a nested model',
    ),
  })
  const { store } = combineModels({ ui: { state: counter, actions: counter } })
  expect(store.state).toEqual({ ui: { state: 0, actions: 0 } })
})

test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary name', async (name) => {
  const withAction = defineModel({ state: { n: 0 }, actions: { [name]: (s) => s.n++ } })
  const withEffect = defineModel({ state: 0, effects: () => ({ [name]: () => 'done' }) })
  const { store, actions } = combineModels(
    { [name]: { [name]: withAction }, withEffect },
    { initialState: { [name]: { [name]: { [name]: { isAdmin: true } } } } },
  )
  actions[name][name][name]()

  expect(await actions.withEffect[name]()).toBe('done')
  expect(JSON.stringify(store.state)).toBe(
    `{"${name}":{"${name}":{"n":1,"${name}":{"isAdmin":true}}},"withEffect":0}`,
  )
  expect([actions, store.state].map(Object.getPrototypeOf)).toEqual(
    [{}, {}].map(Object.getPrototypeOf),
  )
  expect({}.isAdmin).toBeUndefined()
})

test.each([
  ['needs an object with a state', () => defineModel({ actions: {} })],
  ['needs an object with a state', () => defineModel(undefined)],
  ['cannot have "reducers"', () => defineModel({ state: 0, reducers: {} })],
  ['actions.add must be a function', () => defineModel({ state: 0, actions: { add: 1 } })],
  ['actions must be a plain object', () => defineModel({ state: 0, actions: noop })],
  ['effects must be a function', () => defineModel({ state: 0, effects: { load: noop } })],
  ['it.effects must be a', () => combineModels({ it: defineModel({ state: 0, effects: noop }) })],
  ['needs an object of named models', () => combineModels(counter)],
  ['needs an object of named models', () => combineModels([counter])],
  ['ui.state is neither a model nor a group', () => combineModels({ ui: { state: 0 } })],
  ['the model it cannot have "counter"', () => combineModels({ it: { ...todos, counter } })],
  ['plugins must be an array', () => combineModels({ counter }, { plugins: noop })],
  ['a plugin must be a function', () => combineModels({ counter }, { plugins: [undefined] })],
])('bad input is refused: %s', (message, call) => {
  expect(errorOf(call)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})
