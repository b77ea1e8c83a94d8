import fc from 'fast-check'
import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { captureWarnings, errorOf, isCollected } from '../support/helpers'
import { clone, tree } from '../support/random-trees'
import { installExtension } from './fake-extension'

afterEach(() => delete globalThis.window)

function setUp(initial, options) {
  const monitor = installExtension()
  const store = createStore(initial)
  return { monitor, store, disconnect: devtools(store, options) }
}

/** Connected at `n` 0, with commits to 1 and 2. */
function counted() {
  const app = setUp({ n: 0, other: {} })
  app.store.update({ n: 1 })
  app.store.update({ n: 2 })
  return app
}

class User {
  name = 'Ada'
}

test('it connects under its name, with the features that its buttons need', () => {
  const { monitor } = setUp({ n: 0 }, { name: 'Cart' })
  expect(monitor.states).toEqual([{ n: 0 }])
  expect(monitor.options).toEqual({
    name: 'Cart',
    maxAge: 50,
    features: { jump: true, skip: true, pause: true, export: true, import: 'custom' },
  })
})

test('a commit is named by its label, or else by the paths that it changed', () => {
  const { monitor, store } = setUp({ todos: [{ done: false }] })
  store.batch(() => store.update({ a: 1 }), { label: 'setA', args: [1n], origin: 'menu' })
  store.set((s) => s.todos[0].done, true)
  store.update({ b: 1, c: 1, d: 1, e: 1, f: 1 })
  store.update({ todos: [{ done: true }] })
  expect(monitor.actions.slice(1)).toEqual([
    { type: 'setA', args: [{ $BigInt: '1' }], origin: 'menu' },
    { type: 'todos[0].done' },
    { type: 'b, c, d and 2 more' },
    { type: 'update' },
  ])
})

test('a jump has the origin devtools, keeps equal branches, and is no entry and no step', () => {
  const { monitor, store } = counted()
  const { other } = store.state
  const history = createHistory(store)
  const heard = []
  store.subscribe(({ n }, _, { origin }) => heard.push([n, origin]))
  monitor.jump(0)
  monitor.jumpToAction(1)
  expect(heard.join(' ')).toBe('0,devtools 1,devtools')
  expect(store.state.other).toBe(other)
  expect([monitor.states.length, history.status.state.canUndo]).toEqual([3, false])
})

test.each(['JUMP_TO_STATE', 'ROLLBACK', 'RESET'])('%s leaves saved data alone', async (type) => {
  const { monitor, store } = counted()
  let text = null
  const storage = { getItem: () => text, setItem: (_, next) => (text = next), removeItem() {} }
  const saved = persist(store, { key: 'app', storage })
  store.update({ n: 3 })
  await saved.flush()
  monitor.dispatch({ type, index: 0 }, JSON.stringify(monitor.states[0]))
  await saved.flush()
  saved.stop()
  const reloaded = createStore({ n: -1 })
  persist(reloaded, { key: 'app', storage }).stop()
  expect([store.state.n, reloaded.state.n]).toEqual([0, 3])
})

test("a listener's answer to a jump is listed", () => {
  const { monitor, store } = counted()
  store.subscribe(({ n }) => n === 0 && store.update({ n: 7 }))
  monitor.jump(0)
  expect(monitor.states.map(({ n }) => n)).toEqual([0, 1, 2, 7])
})

test('commit starts afresh, rollback returns to there, and reset to the initial state', () => {
  const { monitor, store } = counted()
  const seen = () => [store.state.n, monitor.states.map(({ n }) => n)]
  monitor.dispatch({ type: 'COMMIT' })
  store.update({ n: 3 })
  expect(seen()).toEqual([3, [2, 3]])
  monitor.rollBack()
  expect(seen()).toEqual([2, [2]])
  monitor.dispatch({ type: 'RESET' })
  expect(seen()).toEqual([0, [0]])
})

test('a pause lists nothing, and its changes arrive as one entry when it ends', () => {
  const { monitor, store } = counted()
  monitor.pause(true)
  monitor.dispatch({ type: 'COMMIT' })
  store.update({ n: 3 })
  store.update({ n: 4 })
  expect([monitor.isPaused, monitor.states.length]).toEqual([true, 1])
  monitor.pause(false)
  store.update({ n: 5 })
  expect(monitor.types()).toEqual(['@@INIT', 'changes while paused', 'n'])
  expect(monitor.states.map(({ n }) => n)).toEqual([2, 4, 5])
})

test('an import goes to the state that the file had selected, and fills the list', () => {
  const file = counted().monitor.exportFile(1)
  const { monitor, store } = setUp({ n: 9 })
  monitor.importFile(file)
  expect([store.state.n, monitor.types()]).toEqual([1, ['@@INIT', 'n', 'n']])
  monitor.jump(2)
  expect(store.state.n).toBe(2)
})

test('on a lens it shows and moves that part only', () => {
  const monitor = installExtension()
  const store = createStore({ a: 0, b: 0 })
  devtools(store.storeFor(['a']))
  store.update({ a: 1, b: 1 })
  monitor.jump(0)
  expect([monitor.states, store.state]).toEqual([[0, 1], { a: 0, b: 1 }])
})

describe('values that JSON lacks', () => {
  test('are readable in the monitor', () => {
    const initial = { at: new Date(0), ages: new Map([['Ada', 36n]]), user: new User() }
    expect(setUp(initial).monitor.states[0]).toEqual({
      at: { $Date: '1970-01-01T00:00:00.000Z' },
      ages: { $Map: [['Ada', { $BigInt: '36' }]] },
      user: { $ref: expect.stringMatching(/^User #/), preview: { name: 'Ada' } },
    })
  })

  test('survive a jump and an import, as do keys that look like tags', () => {
    const make = () => ({
      values: [new Date(5), new Map([[new Date(1), new Set([2n])]]), undefined, NaN, -0, -Infinity],
      keys: JSON.parse('{"$Date":1,"$$a":2,"$jsan":3,"__proto__":{"x":4},"__serializedType__":5}'),
      bare: Object.assign(Object.create(null), { a: 1 }),
    })
    const { monitor, store } = setUp(make())
    const file = monitor.exportFile()
    store.replace(null)
    monitor.jump(0)
    const later = setUp(null)
    later.monitor.importFile(file)
    for (const { state } of [store, later.store]) {
      expect(state.values).toStrictEqual(make().values)
      expect(JSON.stringify(state.keys)).toBe(JSON.stringify(make().keys))
      expect([Object.getPrototypeOf(state.bare), state.keys.x]).toEqual([null, undefined])
    }
  })

  test('come back from a jump in any tree', () => {
    const property = fc.property(tree, tree, (first, second) => {
      const { monitor, store } = setUp(clone(first))
      store.replace(clone(second))
      monitor.jump(0)
      expect(store.state).toEqual(first)
    })
    fc.assert(property, { seed: 50, numRuns: 200 })
  })

  test('functions, instances, symbols and cycles come back as themselves', () => {
    class Day extends Date {}
    const key = Symbol('key')
    const ring = { n: 1 }
    ring.self = ring
    const opaque = [() => {}, new User(), new Day(0), /a/g, key, new Uint8Array(1)]
    const { monitor, store } = setUp({ opaque, ring, [key]: 1, toJSON: () => 'hidden' })
    store.replace({})
    monitor.jump(0)
    opaque.forEach((value, at) => expect(store.state.opaque[at]).toBe(value))
    expect([store.state.ring.self === ring, store.state[key]]).toEqual([true, 1])
  })

  test('are held while the monitor lists them, and no longer', async () => {
    const { monitor, store } = setUp({ n: 0, user: null })
    const ref = new WeakRef(store.update({ user: new User() }).user)
    for (let n = 1; n < 50; n++) store.update({ n, user: null })
    monitor.jump(0)
    expect(store.state.user === ref.deref()).toBe(true)
    for (let n = 1; n < 55; n++) store.update({ n, user: null })
    expect(await isCollected(ref)).toBe(true)
  })

  test('in a file from another page load are taken from the same place, or refused', () => {
    const file = setUp({ n: 1, user: new User() }).monitor.exportFile()
    const user = new User()
    const present = setUp({ n: 0, user })
    present.monitor.importFile(file)
    expect([present.store.state.n, present.store.state.user === user]).toEqual([1, true])

    const absent = setUp({ n: 0, user: null })
    absent.monitor.importFile(file)
    expect(absent.store.state).toEqual({ n: 0, user: null })
    expect(absent.monitor.errors).toEqual([expect.stringContaining('restore user: it held User')])
  })
})

describe('nothing reaches the app', () => {
  test('without the extension, on a server or in a browser', () => {
    for (const window of [undefined, {}]) {
      globalThis.window = window
      const store = createStore(0)
      const subscribe = jest.spyOn(store, 'subscribe')
      devtools(store)()
      expect(subscribe).not.toHaveBeenCalled()
    }
  })

  test('when the extension throws', () => {
    const { monitor, store } = counted()
    const warn = captureWarnings()
    const fail = () => {
      throw new Error('port closed')
    }
    monitor.connection.send = fail
    store.update({ n: 3 })
    expect(monitor.errors).toEqual(['port closed'])
    monitor.connection.error = window.__REDUX_DEVTOOLS_EXTENSION__.connect = fail
    devtools(store)
    expect([store.update({ n: 4 }).n, warn.mock.calls.length]).toEqual([4, 2])
  })

  test('when an argument cannot be read', () => {
    const { monitor, store } = counted()
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    store.batch(() => store.update({ n: 3 }), { label: 'odd', args: [proxy, 1] })
    expect(monitor.actions.at(-1).args).toEqual([{ $ref: 'unreadable' }, 1])
  })

  test('from a bad file, a broken message or an unknown one', () => {
    const { monitor, store } = counted()
    const before = store.state
    for (const text of ['null', '[]', '{"computedStates":[{}]}']) monitor.importFile(text)
    monitor.dispatch({ type: 'JUMP_TO_STATE' }, '{')
    monitor.dispatch({ type: 'JUMP_TO_STATE' })
    expect(monitor.errors).toHaveLength(5)
    monitor.post({ type: 'START' })
    monitor.dispatch({ type: 'SWEEP' })
    monitor.dispatch({ type: 'constructor' })
    expect([store.state === before, monitor.errors.length]).toEqual([true, 5])
  })

  test('after it is disconnected', () => {
    const { monitor, store, disconnect } = counted()
    disconnect()
    store.update({ n: 3 })
    monitor.jump(0)
    expect([store.state.n, monitor.states.length]).toEqual([3, 3])
  })
})

test('bad arguments are refused, with or without the extension', () => {
  expect(errorOf(() => devtools({ n: 1 })).code).toBe('INVALID_ARGUMENT')
  expect(errorOf(() => devtools(createStore(0), { name: 1 })).message).toContain('name')
})
