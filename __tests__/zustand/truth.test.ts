/** @jest-environment jsdom */
import { byId } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { persist as persistTruth } from 'truth-store/persist'
import { syncWithYjs } from 'truth-store/yjs'
import { create, createStore } from 'truth-store/zustand'
import * as Y from 'yjs'
import * as zustand from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { inProduction } from '../support/helpers'
import { installExtension } from './compare'

const todos = (set) => ({
  todos: [{ id: 1, done: false }],
  add: (id) => set((s) => ({ todos: [...s.todos, { id, done: false }] })),
})
const idsOf = (state) => state.todos.map(({ id }) => id).join()
const savedIds = () => idsOf(JSON.parse(localStorage.getItem('app')).state)

/** The steps that a listener on `source` hears of. */
function stepsOf(source) {
  const steps = []
  source.subscribe((state, previous) => steps.push(`${idsOf(previous)} > ${idsOf(state)}`))
  return steps
}

beforeEach(() => localStorage.clear())

describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  test.each([create, createStore])('listeners on either side hear of each change once', (make) => {
    const store = make(todos)
    const heard = [stepsOf(store), stepsOf(store.truth)]
    store.getState().add(2)
    store.truth.storeFor((s) => byId(s.todos, 2)).update({ id: 3 })
    store.truth.reset()
    const steps = ['1 > 1,2', '1,2 > 1,3', '1,3 > 1']
    expect(heard).toEqual([steps, steps])
    expect(store.getState()).toEqual(store.truth.state)
  })

  test("Zustand's persist saves an undo, in a text that Zustand opens", () => {
    const store = create(persist(immer(todos), { name: 'app' }))
    const history = createHistory(store.truth)
    store.getState().add(2)
    store.getState().add(3)
    history.undo()
    expect(idsOf(zustand.create(persist(todos, { name: 'app' })).getState())).toBe('1,2')
    history.redo()
    expect(savedIds()).toBe('1,2,3')
  })

  test('a batch that throws is taken back from the storage and the listeners too', () => {
    const store = create(persist(todos, { name: 'app' }))
    const steps = stepsOf(store)
    const task = () => {
      store.getState().add(2)
      throw new Error('No')
    }
    expect(() => store.truth.batch(task)).toThrow('No')
    expect([savedIds(), steps]).toEqual(['1', ['1 > 1,2', '1,2 > 1']])
  })

  test('a write that a listener makes through truth is saved', () => {
    const store = create(persist(todos, { name: 'app' }))
    store.subscribe((s) => s.todos.length > 2 && store.truth.update((s) => s.todos.shift()))
    store.truth.subscribe((s) => s.todos.length < 2 && s.add(9))
    store.getState().add(2)
    store.getState().add(3)
    expect(savedIds()).toBe('2,3')
    store.truth.update((s) => s.todos.pop())
    expect(savedIds()).toBe('2,9')
  })
})

test("Zustand's devtools shows a write through truth under its batch's label", () => {
  const sent = []
  installExtension((kind, action) => kind === 'sent' && sent.push(action.type))
  const { truth } = create(devtools(todos, { enabled: true }))
  truth.update((s) => s.todos.push({ id: 2 }))
  truth.batch(() => truth.update({ todos: [] }), { label: 'clear' })
  expect(sent).toEqual(['truth', 'clear'])
})

test('a write that middleware delays arrives then, and overwrites no other field', () => {
  const delayed = []
  const store = createStore((set, _get, api) => {
    api.setState = (...args) => delayed.push(() => set(...args))
    return { ...todos(set), title: '' }
  })
  store.truth.update({ title: 'Mine' })
  expect(store.truth.state.title).toBe('')
  store.getState().add(2)
  delayed.pop()()
  expect([store.truth.state.title, idsOf(store.truth.state)]).toEqual(['Mine', '1,2'])
})

test('a storage that fails tells the writer, and the listeners still hear', () => {
  const store = create(persist(todos, { name: 'app' }))
  const steps = stepsOf(store)
  jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new Error('Full')
  })
  expect(() => store.truth.update((s) => s.todos.pop())).toThrow('Full')
  expect(steps).toEqual(['1 > '])
})

test("the library's persist opens what Zustand's saved, and keeps the actions", async () => {
  zustand
    .create(persist(todos, { name: 'app' }))
    .getState()
    .add(2)
  const store = create(todos)
  const saved = persistTruth(store.truth, { key: 'app', pick: ({ todos }) => ({ todos }) })
  store.getState().add(3)
  await saved.flush()
  saved.stop()

  const later = create(todos)
  persistTruth(later.truth, { key: 'app', pick: ({ todos }) => ({ todos }) }).stop()
  expect(idsOf(later.getState())).toBe('1,2,3')
})

test("another user's edit arrives through Yjs, and is saved", () => {
  const [mine, theirs] = [create(persist(todos, { name: 'app' })), create(todos)]
  const [myDoc, theirDoc] = [new Y.Doc(), new Y.Doc()]
  syncWithYjs(mine.truth.storeFor(['todos']), myDoc)
  syncWithYjs(theirs.truth.storeFor(['todos']), theirDoc)
  theirs.getState().add(2)
  Y.applyUpdate(myDoc, Y.encodeStateAsUpdate(theirDoc))
  expect(savedIds()).toBe('1,2')
})

describe('first use', () => {
  test.each([create, createStore])('until then nothing looks into the state', (make) => {
    const ownKeys = jest.fn(Reflect.ownKeys)
    const store = make(() => ({ data: new Proxy({}, { ownKeys }) }))
    store.setState({ data: new Proxy({}, { ownKeys }) })
    Object.assign({}, store)
    expect(ownKeys).not.toHaveBeenCalled()
    expect(store.truth).toBe(store.truth)
    expect(ownKeys).toHaveBeenCalled()
  })

  test('truth starts from the present state, and knows the initial one', () => {
    const store = create(todos)
    store.getState().add(2)
    expect([store.truth.state, store.truth.getInitialState()].map(idsOf)).toEqual(['1,2', '1'])
  })
})

describe('batches', () => {
  const bothSides = (store) => [store.getState(), store.truth.state].map(idsOf)

  test('several sets are one commit under its label, and one undo step', () => {
    const store = create(todos)
    const history = createHistory(store.truth)
    const listener = jest.fn()
    store.truth.subscribe((_state, _previous, change) => listener(change))
    store.truth.batch(() => [2, 3].forEach(store.getState().add), { label: 'two' })
    expect(listener.mock.calls).toEqual([[{ label: 'two' }]])
    history.undo()
    expect(bothSides(store)).toEqual(['1', '1'])
  })

  test('one that ends where it began leaves both sides agreeing', () => {
    const store = create(persist(todos, { name: 'app' }))
    const before = store.truth.state
    store.truth.batch(() => {
      store.getState().add(2)
      store.truth.replace(before)
    })
    expect([...bothSides(store), savedIds()]).toEqual(['1', '1', '1'])
  })

  test('writes to both sides in turn all stay', () => {
    const store = create(todos)
    store.truth.batch(() => {
      store.getState().add(2)
      store.truth.update((s) => s.todos.shift())
      store.getState().add(3)
      store.truth.update((s) => s.todos.push({ id: 4 }))
    })
    expect(bothSides(store)).toEqual(['2,3,4', '2,3,4'])
  })

  test('an inner batch that throws takes back only its own set', () => {
    const store = create(todos)
    const { add } = store.getState()
    store.truth.batch(() => {
      add(2)
      expect(() => store.truth.batch(() => add(3) ?? JSON.parse('{'))).toThrow(SyntaxError)
      add(4)
    })
    expect(bothSides(store)).toEqual(['1,2,4', '1,2,4'])
  })
})

describe('undo', () => {
  const computing = (compute) => (inner) => (set, get, api) => {
    api.setState = (update, replace) =>
      set((s) => {
        const next = { ...(!replace && s), ...(update.call ? update(s) : update) }
        return { ...next, ...compute(next) }
      }, replace)
    return inner(api.setState, get, api)
  }
  let stamp = 0

  test.each([
    ['a total', (s) => ({ total: s.todos.length })],
    ['a new value each time', (s) => ({ total: s.todos.length, stamp: { at: stamp++ } })],
  ])('goes back and forth under middleware that computes %s', (_, compute) => {
    const store = create(computing(compute)((set) => ({ ...todos(set), total: 1 })))
    const history = createHistory(store.truth)
    store.getState().add(2)
    store.truth.update((s) => s.todos.push({ id: 3 }))
    const { undo, redo } = history
    const totals = [() => {}, undo, undo, redo, redo].map((move) => {
      move()
      expect(store.truth.state).toEqual(store.getState())
      return store.getState().total
    })
    expect(totals).toEqual([3, 2, 1, 2, 3])
    expect(history.status.state.canRedo).toBe(false)
  })

  test('takes back an action in one press under groupMs, if a second set computes', () => {
    jest.spyOn(Date, 'now').mockReturnValue(0)
    const store = create((set) => ({ ...todos(set), total: 1 }))
    store.subscribe((s) => s.total === s.todos.length || store.setState({ total: s.todos.length }))
    const history = createHistory(store.truth, { groupMs: 10 })
    store.getState().add(2)
    history.undo()
    expect([idsOf(store.getState()), store.getState().total]).toEqual(['1', 1])
  })
})

describe('a set goes on', () => {
  test('when a listener of truth throws', () => {
    const report = jest.spyOn(console, 'error').mockImplementation(() => {})
    const store = create(persist(todos, { name: 'app' }))
    store.truth.subscribe(() => JSON.parse('{'))
    const steps = stepsOf(store)
    store.getState().add(2)
    expect([steps, savedIds(), idsOf(store.truth.state)]).toEqual([['1 > 1,2'], '1,2', '1,2'])
    expect(report.mock.calls).toEqual([[expect.any(SyntaxError)]])
  })

  test('inside a recipe, and truth takes it in afterwards', () => {
    const report = jest.spyOn(console, 'error').mockImplementation(() => {})
    const store = create(todos)
    store.truth.update((s) => {
      s.todos[0].done = true
      store.getState().add(2)
    })
    expect(store.getState().todos.map(({ done }) => done)).toEqual([true, false])
    expect(store.truth.state).toEqual(store.getState())
    expect(report.mock.calls[0][0].code).toBe('NESTED_UPDATE')
  })

  test("to truth when an earlier listener of Zustand's throws", () => {
    const store = create(todos)
    store.subscribe(() => JSON.parse('{'))
    const { truth } = store
    expect(() => store.getState().add(2)).toThrow(SyntaxError)
    expect(idsOf(truth.state)).toBe('1,2')
  })
})
