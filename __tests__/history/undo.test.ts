import { createStore, derive } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { errorOf, isCollected } from '../support/helpers'
import { fromAnotherTab } from './random-edits'

function setUp(initial, options) {
  const store = createStore(initial)
  return { store, history: createHistory(store, options) }
}

test('undo and redo walk the steps, and the status tells which is possible', () => {
  const { store, history } = setUp({ n: 0 })
  const { undo, redo, status } = history
  const heard = []
  status.subscribe(({ canUndo, canRedo }) => heard.push([canUndo, canRedo]))
  undo()
  store.update({ n: 1 })
  store.update({ n: 2 })
  const counts = [undo, undo, undo, redo, redo, redo].map((move) => (move(), store.state.n))
  expect(counts).toEqual([1, 0, 0, 1, 2, 2])
  expect(heard.map(String)).toEqual([
    'true,false',
    'true,true',
    'false,true',
    'true,true',
    'true,false',
  ])
})

test('its commits have the origin history, and a new step ends redo', () => {
  const { store, history } = setUp(0)
  const changes = []
  store.replace(1)
  store.subscribe((_, __, change) => changes.push(change))
  history.undo()
  store.replace(5)
  history.redo()
  expect([store.state, changes]).toEqual([5, [{ label: 'undo', origin: 'history' }, {}]])
})

test('an added key goes, and a deleted one comes back where it stood', () => {
  const { store, history } = setUp({ a: 1, b: undefined, c: 3 })
  store.update((s) => {
    delete s.b
    s.d = undefined
  })
  history.undo()
  expect(Object.keys(store.state)).toEqual(['a', 'b', 'c'])
  expect(Object.isFrozen(store.state)).toBe(true)
})

test('untouched branches, removed rows and opaque values keep their identity', () => {
  const initial = { rows: [{ n: 1 }, { n: 2 }], file: new URL('app:a'), other: {} }
  const { store, history } = setUp(initial)
  store.update({ rows: initial.rows.slice(1), file: new URL('app:b') })
  history.undo()
  expect(store.state.rows[0]).toBe(initial.rows[0])
  expect(store.state.rows[1]).toBe(initial.rows[1])
  expect(store.state.file).toBe(initial.file)
  expect(store.state.other).toBe(initial.other)
})

test('__proto__ is an ordinary key, and an object with no prototype gets none', () => {
  const words = Object.assign(Object.create(null), { a: 1 })
  const { store, history } = setUp({ words, odd: JSON.parse('{"__proto__":{"x":1},"b":1}') })
  store.replace({ words: Object.create(null), odd: { b: 1 } })
  history.undo()
  expect(JSON.stringify(store.state)).toBe('{"words":{"a":1},"odd":{"__proto__":{"x":1},"b":1}}')
  expect([store.state.odd.x, Object.getPrototypeOf(store.state.words)]).toEqual([undefined, null])
})

test('cycles and very deep states are undone too', () => {
  const ring = (n) => {
    const node = { n }
    return Object.assign(node, { left: node, right: [node, { node }] })
  }
  const chain = (n) => Array.from({ length: 20_000 }).reduce((next) => ({ next }), n)
  const { store, history } = setUp({ ring: ring(1), chain: chain(1) })
  store.replace({ ring: ring(2), chain: chain(2) })
  history.undo()
  let end = store.state.chain
  while (end.next) end = end.next
  expect([store.state.ring.n, store.state.ring.left.n, end]).toEqual([1, 1, 1])
})

test('a batch is one step, and a commit of equal contents is none', () => {
  const { store, history } = setUp({ a: 0, b: [new Date(5)] })
  store.batch(() => {
    store.update({ a: 1 })
    store.update({ a: 2 })
  })
  store.update({ b: [new Date(5)] })
  history.undo()
  expect([store.state.a, history.status.state.canUndo]).toEqual([0, false])
})

test.each([
  [2, 148],
  [0, 150],
  [undefined, 50],
  [Infinity, 0],
])('with a limit of %s, undoing all of 150 steps ends at %s', (limit, oldest) => {
  const { store, history } = setUp(0, { limit })
  for (let n = 1; n <= 150; n++) store.replace(n)
  while (history.status.state.canUndo) history.undo()
  expect(store.state).toBe(oldest)
})

test('clear forgets the steps, and stop also records no more', () => {
  const { store, history } = setUp(0)
  store.replace(1)
  history.clear()
  history.undo()
  store.replace(2)
  expect([store.state, history.status.state.canUndo]).toEqual([2, true])
  history.stop()
  store.replace(3)
  history.undo()
  expect([store.state, history.status.state.canUndo]).toEqual([3, false])
})

describe('a burst', () => {
  beforeEach(() => jest.useFakeTimers())
  afterEach(() => jest.useRealTimers())

  function type(store, texts) {
    for (const text of texts) {
      jest.advanceTimersByTime(400)
      store.update({ text })
    }
  }

  test('undoes to before it began, and a pause starts another', () => {
    const { store, history } = setUp({ text: '' }, { groupMs: 500 })
    type(store, ['a', 'ab', 'abc'])
    jest.advanceTimersByTime(101)
    type(store, ['abc d', 'abc de'])
    const texts = ['undo', 'undo', 'redo'].map((move) => (history[move](), store.state.text))
    expect(texts).toEqual(['abc', '', 'abc'])
  })

  test('is not split by another tab, whose change stays', () => {
    const { store, history } = setUp({ text: '', n: 0 }, { groupMs: 500 })
    type(store, ['a'])
    fromAnotherTab(store, (s) => s.n++)
    type(store, ['ab'])
    history.undo()
    expect(store.state).toEqual({ text: '', n: 1 })
  })

  test('never joins an older step, after an undo or after cancelling itself out', () => {
    const { store, history } = setUp({ text: '' }, { groupMs: 500 })
    type(store, ['old'])
    jest.advanceTimersByTime(1000)
    type(store, ['older', 'old', 'new'])
    history.undo()
    type(store, ['newer'])
    history.undo()
    expect(store.state.text).toBe('old')
  })
})

describe('on a lens', () => {
  test('it covers that part only, and follows the item through a sort', () => {
    const store = createStore({ n: 0, rows: [1, 2].map((id) => ({ id, text: '' })) })
    const history = createHistory(store.storeFor((s) => s.rows.find(({ id }) => id === 1)))
    store.update((s) => {
      s.rows[0].text = 'a'
      s.n++
    })
    store.update((s) => s.rows.reverse())
    history.undo()
    expect(store.state).toEqual({ n: 1, rows: [2, 1].map((id) => ({ id, text: '' })) })
  })

  test('undo does nothing while the place is gone', () => {
    const store = createStore({ rows: [{ id: 1 }] })
    const history = createHistory(store.storeFor((s) => s.rows.find(({ id }) => id === 1)))
    store.update({ rows: [] })
    history.undo()
    expect([store.state.rows, history.status.state.canRedo]).toEqual([[], false])
  })

  test("its undo is no step in the whole store's history", () => {
    const { store, history } = setUp({ a: 0, b: 0 })
    const part = createHistory(store.storeFor(['a']))
    store.update({ a: 1, b: 1 })
    part.undo()
    history.undo()
    expect([store.state, history.status.state.canUndo]).toEqual([{ a: 0, b: 0 }, false])
  })
})

test('no old state, list or row is kept alive', async () => {
  const { store, history } = setUp({ rows: [] })
  store.update({ rows: Array.from({ length: 100 }, (_, id) => ({ id, n: 0 })) })
  history.clear()
  const refs = []
  const remember = () => refs.push(new WeakRef(store.state), new WeakRef(store.state.rows))
  const rememberRow = () => refs.push(new WeakRef(store.state.rows[50]))
  rememberRow()
  remember()
  store.update((s) => s.rows.shift())
  remember()
  store.update((s) => s.rows[5].n++)
  remember()
  fromAnotherTab(store, (s) => s.rows[9].n++)
  remember()
  history.undo()
  const kept = []
  for (const [at, ref] of refs.entries()) if (!(await isCollected(ref))) kept.push(at)
  expect(kept).toEqual([])
  history.undo()
  expect(store.state.rows).toHaveLength(100)
})

test.each([
  ['limit', { limit: -1 }],
  ['limit', { limit: 1.5 }],
  ['limit', { limit: '5' }],
  ['groupMs', { groupMs: NaN }],
  ['skip', { skip: 'server' }],
])('a bad %s is refused: %j', (name, options) => {
  expect(errorOf(() => setUp({}, options))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(name),
  })
})

test('a state or a derived value is refused in place of a store', () => {
  for (const wrong of [{ n: 1 }, null, derive(createStore(1), (n) => n)]) {
    expect(errorOf(() => createHistory(wrong)).code).toBe('INVALID_ARGUMENT')
  }
})
