import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { client, codesOf, connect, idsOf, meet, merged, send } from './clients'

const defaults = {
  title: 'Untitled',
  notes: 'Hello',
  rows: [
    { id: 1, done: false },
    { id: 2, done: false },
  ],
  tags: ['a', 'b'],
  flags: { old: true },
}
const text = ['notes']

function changeEverything(s) {
  s.title = 'Plan'
  s.notes = 'Bye'
  s.rows = [{ id: 2, done: true }, { id: 3 }]
  s.tags = ['b', 'c']
  s.flags = {}
}

function editedRoom(id = 2) {
  const room = client(defaults, { id, text })
  room.update(changeEverything)
  return room
}

test('two clients that never met keep both their rows and keys, and the defaults once', () => {
  const add = (id) => (s) => {
    s.rows.push({ id })
    s.flags[id] = true
  }
  const [a, b] = [client(defaults, { id: 1 }), client(defaults, { id: 2 })]
  a.update(add('a'))
  b.update(add('b'))
  meet(a, b)
  expect(a.store.state).toEqual({
    ...defaults,
    rows: [...defaults.rows, { id: 'a' }, { id: 'b' }],
    flags: { old: true, a: true, b: true },
  })
  expect(b.store.state).toEqual(a.store.state)
})

describe.each([1, 3])('a late joiner with the client id %i', (id) => {
  test.each(['before', 'during', 'after'])('that binds %s its sync revives nothing', (when) => {
    const room = editedRoom()
    const [doc, store] = [new Y.Doc(), createStore(defaults)]
    doc.clientID = id
    const bind = () => syncWithYjs(store, doc, { text })
    if (when === 'before') bind()
    doc.transact(() => {
      send(room, { doc })
      if (when === 'during') bind()
    })
    if (when === 'after') bind()
    const { state } = room.store
    send({ doc }, room)
    expect(store.state).toEqual(state)
    expect(room.store.state).toBe(state)
  })

  test('that edits before its sync adds that edit alone', () => {
    const [room, late] = [editedRoom(), client(defaults, { id, text })]
    const { state } = room.store
    late.update((s) => {
      s.rows[0].done = true
      s.rows.unshift({ id: 4 })
    })
    meet(room, late)
    expect(late.store.state).toEqual({ ...state, rows: [{ id: 4 }, ...state.rows] })
  })

  test('whose default ids are random neither doubles nor replaces the rows', () => {
    const withIds = (...ids) => ({ rows: ids.map((id) => ({ id })), count: 0 })
    const room = client(withIds('x', 'y'), { id: 2 })
    room.update({ count: 1 })
    const late = client(withIds('longer', 'names'), { id })
    meet(room, late)
    late.update({ count: 2 })
    meet(room, late)
    for (const { store } of [room, late]) expect(idsOf(store.state.rows)).toEqual(['x', 'y'])
  })
})

test("a row of another version's defaults is kept once it is edited", () => {
  const now = jest.spyOn(Date, 'now').mockReturnValue(1)
  const room = client({ rows: [{ id: 'x' }] })
  room.update((s) => void (s.rows[0].n = 1))
  now.mockReturnValue(2)
  const late = client({ rows: [{ id: 'y' }, { id: 'z' }] })
  late.update((s) => void (s.rows[1].n = 2))
  meet(room, late)
  expect(room.store.state.rows).toEqual([
    { id: 'x', n: 1 },
    { id: 'z', n: 2 },
  ])
  expect(late.store.state).toEqual(room.store.state)
})

test('a client with an empty list sees the rows that another began with', () => {
  const [full, empty] = [client({ rows: [{ id: 1 }] }), client({ rows: [] })]
  empty.update((s) => void s.rows.push({ id: 2 }))
  meet(full, empty)
  for (const { store } of [full, empty]) expect(idsOf(store.state.rows).sort()).toEqual([1, 2])
})

test('opening the app again adds nothing to the document', () => {
  const room = editedRoom()
  const size = Y.encodeStateAsUpdate(room.doc).length
  for (let count = 0; count < 3; count++) meet(room, client(defaults, { text }))
  expect(Y.encodeStateAsUpdate(room.doc).length).toBe(size)
})

test('containers that two clients make under one key merge', () => {
  const make = (id) => (s) => {
    s.days.monday = { rows: [{ id }], tags: [id], seen: new Set([id]), [id]: true }
  }
  expect(merged({ days: {} }, make('a'), make('b')).days.monday).toEqual({
    rows: [{ id: 'a' }, { id: 'b' }],
    tags: expect.arrayContaining(['a', 'b']),
    seen: new Set(['a', 'b']),
    a: true,
    b: true,
  })
})

describe('a newer app', () => {
  const newer = {
    ...defaults,
    colour: 'red',
    rows: defaults.rows.map((row) => ({ ...row, votes: 0 })),
  }

  test('gets its new fields, and revives nothing', () => {
    const [old, fresh] = [editedRoom(), client(newer, { text })]
    const { state } = old.store
    meet(old, fresh)
    expect(fresh.store.state).toEqual({
      ...state,
      colour: 'red',
      rows: [{ id: 2, done: true, votes: 0 }, { id: 3 }],
    })
  })

  test('keeps its field through whatever an older one does', () => {
    const [old, fresh] = [client(defaults), client(newer)]
    connect(old, fresh)
    fresh.update({ colour: 'blue' })
    old.update({ title: 'Plan' })
    old.store.replace({ ...defaults, tags: [] })
    old.store.reset()
    for (const { store } of [old, fresh]) expect(store.state).toEqual({ ...newer, colour: 'blue' })
  })

  test('can remove its own field', () => {
    const [old, fresh] = [client(defaults), client(newer)]
    connect(old, fresh)
    fresh.update((s) => void delete s.colour)
    expect(old.store.state).not.toHaveProperty('colour')
  })
})

describe('edits made before the call', () => {
  test('reach the others', () => {
    const early = client(defaults, { text, before: (store) => store.update(changeEverything) })
    const other = client(defaults, { text })
    meet(early, other)
    expect(other.store.state).toEqual(editedRoom().store.state)
    other.update({ title: 'Seen', notes: 'Bye now', rows: [], tags: ['d'] })
    meet(early, other)
    expect([early.store.state, early.errors]).toEqual([other.store.state, []])
  })

  test("yield to the document's with a report, and are kept where it has none", () => {
    const before = (store) =>
      store.update((s) => {
        s.title = 'Mine'
        s.rows.unshift({ id: 4 })
        s.flags.mine = true
      })
    const [room, early] = [editedRoom(), client(defaults, { text, before })]
    const { state } = room.store
    meet(room, early)
    expect(early.store.state).toEqual({
      ...state,
      rows: [{ id: 4 }, ...state.rows],
      flags: { mine: true },
    })
    expect(codesOf(early.errors)).toEqual(['LOAD_CONFLICT'])
    expect(early.errors[0].cause.title).toBe('Mine')
  })

  test('yield with a report to a document that has synced already', () => {
    const doc = new Y.Doc()
    send(editedRoom(), { doc })
    const early = client(defaults, { doc, before: (store) => store.update({ title: 'Mine' }) })
    expect([early.store.state.title, codesOf(early.errors)]).toEqual(['Plan', ['LOAD_CONFLICT']])
  })

  test('that two clients made to one field at once are reported by the one that loses', () => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(1)
    const [a, b] = ['A', 'B'].map((title) =>
      client(defaults, { before: (store) => store.update({ title }) }),
    )
    now.mockRestore()
    meet(a, b)
    const [winner, loser] = a.store.state.title === 'A' ? [a, b] : [b, a]
    expect([winner.errors, codesOf(loser.errors)]).toEqual([[], ['LOAD_CONFLICT']])
  })

  test('stay in a list without ids when that list is edited later', () => {
    const early = client(defaults, { before: (store) => store.update((s) => s.tags.push('c')) })
    const other = client(defaults)
    connect(early, other)
    other.update((s) => s.tags.push('d'))
    expect(early.store.state.tags).toEqual(['a', 'b', 'c', 'd'])
  })
})
