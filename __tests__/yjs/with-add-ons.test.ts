import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { client, codesOf, connect, idsOf, meet, send } from './clients'

const defaults = { title: '', rows: [{ id: 1, n: 0 }], tags: [] }

describe('createHistory', () => {
  function pair() {
    const [a, b] = [client(defaults), client(defaults)]
    connect(a, b)
    return [a, b, createHistory(a.store)]
  }

  test("undoes and redoes one's own edits alone, for everyone", () => {
    const [a, b, history] = pair()
    a.update((s) => void (s.rows[0].n = 1))
    b.update((s) => void s.rows.unshift({ id: 2 }))
    b.update({ title: 'Theirs' })
    history.undo()
    expect(b.store.state).toEqual({
      ...defaults,
      title: 'Theirs',
      rows: [{ id: 2 }, { id: 1, n: 0 }],
    })
    expect(history.status.state.canUndo).toBe(false)
    history.redo()
    expect(b.store.state.rows).toEqual([{ id: 2 }, { id: 1, n: 1 }])
  })

  test('brings a removed row back whole', () => {
    const [a, b, history] = pair()
    b.update((s) => void (s.rows[0].n = 5))
    a.update({ rows: [] })
    history.undo()
    expect(b.store.state.rows).toEqual([{ id: 1, n: 5 }])
  })
})

describe('persist', () => {
  function createStorage() {
    const texts = new Map()
    return {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => void texts.set(key, text),
      removeItem: (key) => void texts.delete(key),
    }
  }

  async function save(state, storage) {
    const store = createStore(defaults)
    const saved = persist(store, { key: 'app', storage })
    store.replace(state)
    await saved.flush()
    saved.stop()
  }

  const loadOnce = (storage) => (store) => persist(store, { key: 'app', storage }).stop()

  /** A room that has moved on from the copy in the storage, which also has a row never sent. */
  async function leaveOldCopy() {
    const storage = createStorage()
    const [room, visitor] = [client(defaults), client(defaults)]
    room.update({ title: 'Old', rows: [{ id: 1, n: 1 }, { id: 2 }, { id: 3 }], tags: ['a', 'b'] })
    meet(room, visitor)
    visitor.update((s) => void s.rows.unshift({ id: 'unsent' }))
    await save(visitor.store.state, storage)
    room.update({ title: 'New', rows: [{ id: 3, n: 3 }], tags: ['b'] })
    return { room, storage }
  }

  test('a copy that is loaded before the call revives nothing, and is reported with the reason', async () => {
    const { room, storage } = await leaveOldCopy()
    const again = client(defaults, { before: loadOnce(storage) })
    meet(room, again)
    expect(again.errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: { title: 'Old' } }])
    for (const { store } of [room, again]) {
      expect(store.state).toEqual({
        title: 'New',
        rows: [{ id: 'unsent' }, { id: 3, n: 3 }],
        tags: ['b'],
      })
    }
  })

  describe.each([
    ['before', false],
    ['after', true],
  ])('a reload that calls %s the first sync', (_, isSynced) => {
    /** A visitor shares some edits, makes one more that is only saved, and opens the app again. */
    async function reload(unsent) {
      const storage = createStorage()
      const [room, visitor] = [client(defaults), client(defaults)]
      visitor.update({ title: 'Plan', rows: [{ id: 1, n: 0 }, { id: 2 }], tags: [{ name: 'a' }] })
      meet(room, visitor)
      visitor.update(unsent)
      await save(visitor.store.state, storage)
      const doc = new Y.Doc()
      if (isSynced) send(room, { doc })
      const again = client(defaults, { doc, before: loadOnce(storage) })
      meet(room, again)
      expect(again.store.state).toEqual(room.store.state)
      return { room, again, copy: visitor.store.state }
    }

    test.each([
      ['removal of a row', (s) => void s.rows.pop()],
      ['removal of an item without an id', { tags: [] }],
      ['return of a field to its default', { title: '' }],
    ])('reports an unsent %s, with the saved state', async (_, unsent) => {
      const { again, copy } = await reload(unsent)
      expect(codesOf(again.errors)).toEqual(['LOAD_CONFLICT'])
      expect(again.errors[0].cause).toEqual(copy)
    })

    test.each([
      ['all was sent', {}],
      ['an unsent row is kept', (s) => void s.rows.unshift({ id: 3 })],
    ])('reports nothing if %s, nor at later edits', async (_, unsent) => {
      const { room, again, copy } = await reload(unsent)
      expect(again.store.state).toEqual(copy)
      room.update((s) => void s.rows.reverse().push({ id: 4 }))
      meet(room, again)
      expect(again.errors).toEqual([])
    })
  })

  test('a copy that is loaded later is refused with the reason, and both are kept', async () => {
    const { room, storage } = await leaveOldCopy()
    const { state } = room.store
    const again = client(defaults)
    const saved = persist(again.store, { key: 'app', storage })
    meet(room, again)
    saved.stop()
    expect(codesOf(again.errors)).toEqual(['ALSO_PERSISTED'])
    expect(room.store.state).toBe(state)
    expect(idsOf(again.store.state.rows)).toEqual(['unsent', 1, 2, 3])
  })

  describe.each(['before', 'after'])('that is called %s the binding', (order) => {
    test.each([
      ['the whole store', (store) => [store]],
      [
        'a field of the shared part',
        (store) => [store, (s) => ({ board: { title: s.board.title } })],
      ],
      ['a lens inside it', (store) => [store.storeFor(['board', 'rows'])]],
    ])('and saves %s is refused, though it has loaded nothing', (_, choose) => {
      const [store, doc] = [createStore({ board: defaults, theme: 'light' }), new Y.Doc()]
      const [source, pick] = choose(store)
      const [room, errors, listener] = [client(defaults), [], jest.fn()]
      store.subscribe(listener)
      const start = () => persist(source, { key: 'app', storage: createStorage(), pick })
      let saved = order === 'before' && start()
      syncWithYjs(store.storeFor(['board']), doc, { onError: (error) => errors.push(error) })
      saved ||= start()
      room.update({ title: 'Plan' })
      meet(room, { doc })
      saved.stop()
      expect(codesOf(errors)).toEqual(['ALSO_PERSISTED'])
      expect([listener.mock.calls, room.store.state.title]).toEqual([[], 'Plan'])
    })
  })

  test('saves the rest of a store whose lens is shared', async () => {
    const [storage, room] = [createStorage(), client(defaults)]
    room.update({ title: 'Plan' })
    const open = () => {
      const [store, doc] = [createStore({ board: defaults, theme: 'light' }), new Y.Doc()]
      syncWithYjs(store.storeFor(['board']), doc)
      const saved = persist(store, { key: 'app', storage, pick: ({ theme }) => ({ theme }) })
      meet(room, { doc })
      return { store, saved }
    }
    const first = open()
    first.store.update({ theme: 'dark' })
    await first.saved.flush()
    first.saved.stop()
    const second = open()
    second.saved.stop()
    expect(second.store.state).toEqual({ board: room.store.state, theme: 'dark' })
  })
})
