import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { client, codesOf, connect, idsOf, meet } from './clients'
import { bytesOf, writesTo } from './documents'

const defaults = { notes: '', cards: [] }
const text = ['notes']

function room(name) {
  const host = client(defaults, { text })
  host.update({ notes: `Notes of ${name}`, cards: [{ id: `${name}1` }, { id: `${name}2` }] })
  const doc = new Y.Doc()
  connect(host, { doc })
  return { host, doc, state: host.store.state }
}

function visitor(store = createStore(defaults)) {
  const errors = []
  const enter = ({ doc }, options) =>
    syncWithYjs(store, doc, { text, onError: (error) => errors.push(error), ...options })
  return { store, errors, enter }
}

describe('returning to a room', () => {
  test('shows that room and writes nothing', () => {
    const [a, b, { store, enter, errors }] = [room('a'), room('b'), visitor()]
    const writes = [writesTo(a.doc), writesTo(b.doc)]
    for (const one of [a, b, a, b, a]) {
      const stop = enter(one)
      expect(store.state).toEqual(one.state)
      stop()
    }
    expect([writes, errors]).toEqual([[[], []], []])
  })

  test('shows what was done there meanwhile, and shares the next edit', () => {
    const [a, b, { store, enter }] = [room('a'), room('b'), visitor()]
    enter(a)()
    const stop = enter(b)
    store.update((s) => void s.cards.push({ id: 'private' }))
    a.host.update((s) => void s.cards.shift())
    stop()
    enter(a)
    store.update((s) => {
      s.cards.push({ id: 'mine' })
      s.notes += '!'
    })
    for (const { state } of [store, a.host.store]) {
      expect([state.notes, idsOf(state.cards)]).toEqual(['Notes of a!', ['a2', 'mine']])
    }
  })

  test("hands over an update that was made to the other room's data", () => {
    const [a, b, { store, enter, errors }] = [room('a'), room('b'), visitor()]
    enter(a)()
    enter(b)()
    const updated = store.update({ notes: 'Between' })
    enter(a)
    expect([store.state, a.host.store.state]).toEqual([a.state, a.state])
    expect(errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: updated }])
  })

  test('after a reset does not empty it', () => {
    const [a, { store, enter, errors }] = [room('a'), visitor()]
    enter(a)()
    store.reset()
    enter(a)
    expect([store.state, a.host.store.state, errors]).toEqual([a.state, a.state, []])
  })

  test('inside one batch writes nothing', () => {
    const [a, b, { store, enter }] = [room('a'), room('b'), visitor()]
    const writes = [writesTo(a.doc), writesTo(b.doc)]
    enter(a)()
    enter(b)()
    store.batch(() => [a, b, a].forEach((one) => enter(one)()))
    enter(a)
    expect([store.state, writes]).toEqual([a.state, [[], []]])
  })

  test("whose data is refused does not go on showing the other room's", () => {
    const [a, b, { store, enter, errors }] = [room('a'), room('b'), visitor()]
    enter(a)()
    enter(b)()
    enter(a, { validate: (state) => state.cards.length === 0 })
    expect([store.state, codesOf(errors)]).toEqual([defaults, ['INVALID_DATA']])
    expect(a.host.store.state).toBe(a.state)
  })
})

describe.each([
  ['a string', { place: '' }, '', 'secret'],
  ['a number', { place: 0 }, 0, 7_654_321],
  ['a string that the initial state lacks', {}, '', 'secret'],
  ['an object that the initial state lacks', {}, defaults, { notes: 'secret', cards: [] }],
])('a lens on %s', (_, initial, empty, secret) => {
  test('takes nothing to a new room, also when it is made anew for each', () => {
    const store = createStore(initial)
    store.update({ place: empty })
    const [host, a, b] = [client(empty), new Y.Doc(), new Y.Doc()]
    const enter = (doc) => syncWithYjs(store.storeFor(['place']), doc)
    host.store.replace(secret)
    connect(host, { doc: a })

    enter(a)()
    expect(store.state.place).toEqual(secret)
    enter(b)()
    expect(store.state.place).toEqual(empty)
    expect(bytesOf(b).toString()).not.toMatch(/secret|7654321/)
    enter(a)
    expect([store.state.place, host.store.state]).toEqual([secret, secret])
  })
})

test('a part of what one room filled is not taken to another', () => {
  const [a, { store, enter }, doc] = [room('a'), visitor(), new Y.Doc()]
  enter(a)()
  syncWithYjs(store.storeFor(['notes']), doc)
  expect(bytesOf(doc).toString()).not.toContain('Notes of a')
})

test("another store's equal state is still its own to share", () => {
  const [a, { store, enter }] = [room('a'), visitor()]
  enter(a)()
  const [copy, other] = [client(defaults, { before: (s) => s.replace(store.state) }), client({})]
  meet(copy, other)
  expect(other.store.state).toEqual(a.state)
})

describe('an update made before the first call', () => {
  test('goes to the first document alone, and is handed over in case that was dropped', () => {
    const [{ store, enter, errors }, a, b] = [visitor(), new Y.Doc(), new Y.Doc()]
    const imported = store.update({ notes: 'Imported' })
    enter({ doc: a })()
    enter({ doc: b })()
    expect(store.state).toEqual(defaults)
    expect(bytesOf(b).toString()).not.toContain('Imported')
    enter({ doc: a })
    expect(store.state).toEqual(imported)
    expect(errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: imported }])
  })

  test("survives a stop and a start with one document, as in React's strict mode", () => {
    const [{ store, enter, errors }, doc, other] = [visitor(), new Y.Doc(), client(defaults)]
    store.update({ notes: 'Draft' })
    enter({ doc })()
    enter({ doc })
    meet({ doc }, other)
    expect([other.store.state.notes, errors]).toEqual(['Draft', []])
  })

  test('is handed over if only another part of the state was synced since', () => {
    const { store, enter, errors } = visitor()
    const updated = store.update({ notes: 'Draft' })
    syncWithYjs(store.storeFor(['cards']), new Y.Doc())()
    enter(room('a'))
    expect(errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: updated }])
  })
})

test.each([
  ['', 'A page'],
  [0, 7],
  [false, true],
  [null, 'Chosen'],
])('a lens that is reset to %j after stop leaves the room alone, and says so', (empty, value) => {
  const { store, enter, errors } = visitor(createStore({ place: empty }).storeFor(['place']))
  const [host, doc] = [client(empty, { text: [''] }), new Y.Doc()]
  connect(host, { doc })
  const stop = enter({ doc }, { text: [''] })
  host.store.replace(value)
  stop()
  store.reset()
  enter({ doc }, { text: [''] })
  expect([store.state, host.store.state]).toEqual([value, value])
  expect(errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: empty }])
})

describe('a read-only call', () => {
  test.each(['the same', 'another', 'no'])('hands over an update made after %s room', (which) => {
    const [a, { store, enter, errors }] = [room('a'), visitor()]
    if (which !== 'no') enter(which === 'another' ? room('b') : a)()
    const updated = store.update({ notes: 'Unsent' })
    enter(a, { readOnly: true })()
    enter(a)
    expect([store.state, a.host.store.state]).toEqual([a.state, a.state])
    expect(errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: updated }])
  })

  test('reports nothing if every update was written', () => {
    const [a, b, { store, enter, errors }] = [room('a'), room('b'), visitor()]
    const stop = enter(a)
    store.update({ notes: 'Sent' })
    stop()
    for (const one of [a, b, a]) enter(one, { readOnly: true })()
    expect([store.state.notes, errors]).toEqual(['Sent', []])
  })
})

test.each([[{ place: defaults }], [{}]])(
  'an update between rooms is copied with a warning, from the initial state %j',
  (initial) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const root = createStore(initial)
    root.update({ place: defaults })
    const [{ store, enter }, doc] = [visitor(root.storeFor(['place'])), new Y.Doc()]
    enter(room('a'))()
    store.update({ notes: 'Between' })
    enter({ doc })
    expect(idsOf(store.state.cards)).toEqual(['a1', 'a2'])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('make no update between stop')]])
  },
)

test('a lens that follows the current room leaves it whole if it is stopped first', () => {
  const root = createStore({ current: 'a', boards: { a: defaults, b: defaults } })
  const { store, enter, errors } = visitor(root.storeFor((s) => s.boards[s.current]))
  const rooms = { a: room('a'), b: room('b') }
  for (const current of ['a', 'b', 'a']) {
    root.update({ current })
    enter(rooms[current])()
    expect(store.state).toEqual(rooms[current].state)
  }
  for (const { host, state } of Object.values(rooms)) expect(host.store.state).toBe(state)
  expect(errors).toEqual([])
})
