import { createStore, derive } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { errorOf } from '../support/helpers'
import { client, codesOf, connect, idsOf, meet, send } from './clients'

const defaults = {
  count: 0,
  rows: [1, 2, 3].map((id) => ({ id, done: false, tags: [] })),
  meta: { at: new Date(0), seen: new Set([1]) },
}

function commitsOf(store) {
  const origins = []
  store.subscribe((_, __, change) => origins.push(change.origin))
  return origins
}

describe('a remote change', () => {
  test('is one frozen commit, in which untouched branches keep their identity', () => {
    const [a, b] = [client(defaults), client(defaults)]
    const commits = commitsOf(b.store)
    a.update((s) => void (s.rows[0].done = true))
    a.update((s) => void s.rows.reverse().push({ id: 4, tags: ['x'] }))
    send(a, b)

    const { rows, meta } = b.store.state
    expect(commits).toEqual(['yjs'])
    expect(idsOf(rows)).toEqual([3, 2, 1, 4])
    expect(rows[0]).toBe(defaults.rows[2])
    expect(rows[2].tags).toBe(defaults.rows[0].tags)
    expect(meta).toBe(defaults.meta)
    expect([rows, rows[2], rows[3].tags].every(Object.isFrozen)).toBe(true)
  })

  test('is not sent back, and its author makes no second commit', () => {
    const [a, b] = [client(defaults), client(defaults)]
    const [sent, commits] = [connect(a, b), commitsOf(a.store)]
    a.update((s) => void s.rows.push({ id: 4, at: new Date(1), map: new Map([[1, []]]) }))
    expect([sent.length, commits]).toEqual([1, [undefined]])
  })

  test('that arrives inside a batch is a commit of its own, and survives a rollback', () => {
    const [a, b] = [client(defaults), client(defaults)]
    const commits = commitsOf(b.store)
    const receive = (count, task) => {
      a.update({ count })
      b.store.batch(() => {
        b.update((s) => s.rows.pop())
        send(a, b)
        task()
      })
    }
    receive(1, () => {})
    expect(() =>
      receive(2, () => {
        throw new Error('No')
      }),
    ).toThrow('No')
    meet(a, b)
    expect(commits).toEqual([undefined, 'yjs', 'yjs'])
    expect(a.store.state).toEqual({ ...defaults, count: 2, rows: defaults.rows.slice(0, 2) })
    expect(b.store.state).toEqual(a.store.state)
  })

  test("may be answered by a listener's edit", () => {
    const tally = (store) =>
      store.watch(
        (s) => s.rows.length,
        (count) => store.update({ count }),
      )
    const [a, b] = [client(defaults), client(defaults, { before: tally })]
    connect(a, b)
    a.update((s) => s.rows.pop())
    expect([a.store.state.count, b.store.state.count]).toEqual([2, 2])
  })

  test("whose listener throws is kept, and the error is logged and not the provider's", () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    const [a, b] = [client(defaults), client(defaults)]
    const error = new Error('Listener')
    b.store.subscribe(() => {
      throw error
    })
    for (const count of [1, 2]) {
      a.update({ count })
      send(a, b)
    }
    expect(b.store.state.count).toBe(2)
    expect(logged.mock.calls).toEqual([[error], [error]])
  })
})

test.each([
  ['edit', (s) => void (s.rows[5000].done = true)],
  ['move', (s) => void s.rows.push(s.rows.shift())],
  ['removal', (s) => void s.rows.splice(5000, 1)],
  ['addition', (s) => void s.rows.splice(5000, 0, { id: 'new', done: false })],
])('the first %s among 10,000 rows sends under 200 bytes', (_, edit) => {
  const many = { rows: Array.from({ length: 10_000 }, (_, id) => ({ id, done: false })) }
  const [a, b] = [client(many), client(many)]
  const sent = connect(a, b)
  a.update(edit)
  expect(sent.map((update) => update.length < 200)).toEqual([true])
  expect(b.store.state).toEqual(a.store.state)
})

test('lenses share their own parts of one document, by name', () => {
  const [a, b] = [1, 2].map(() => {
    const [store, doc] = [createStore({ title: '', list: [], draft: '' }), new Y.Doc()]
    syncWithYjs(store.storeFor(['title']), doc, { name: 'title', text: [''] })
    syncWithYjs(store.storeFor(['list']), doc, { name: 'list' })
    return { store, doc }
  })
  connect(a, b)
  a.store.update({ title: 'Plan', list: [1], draft: 'Mine' })
  expect(b.store.state).toEqual({ title: 'Plan', list: [1], draft: '' })
})

test('a lens that loses its place leaves the document alone, and catches up', () => {
  const [store, doc, errors] = [createStore({ board: defaults }), new Y.Doc(), []]
  syncWithYjs(store.storeFor(['board']), doc, { onError: (error) => errors.push(error) })
  const other = client(defaults)
  connect({ doc }, other)
  store.replace({})
  other.update({ count: 1 })
  expect(codesOf(errors)).toEqual(['MISSING_PLACE'])
  store.replace({ board: defaults })
  for (const state of [store.state.board, other.store.state]) {
    expect(state).toEqual({ ...defaults, count: 1 })
  }
})

describe('stopping', () => {
  test.each([
    ['stop', (one) => one.stop()],
    ["the document's destroy", (one) => one.doc.destroy()],
  ])('%s ends both directions', (_, end) => {
    const [a, b] = [client(defaults), client(defaults)]
    end(a)
    a.update({ rows: [] })
    b.update({ count: 1 })
    meet(a, b)
    expect([a.store.state.count, b.store.state.rows.length]).toEqual([0, 3])
  })

  test('an edit whose listener stops syncing is still shared', () => {
    const a = client(defaults, { before: (store) => store.subscribe(() => a.stop()) })
    const b = client(defaults)
    connect(a, b)
    a.update({ count: 1 })
    expect(b.store.state.count).toBe(1)
  })

  test('a second call with the same document merges what both sides did meanwhile', () => {
    const [a, b] = [client(defaults), client(defaults)]
    connect(a, b)
    b.update((s) => void s.rows.push({ id: 4 }, { id: 5 }))
    b.update({ count: 1 })
    a.stop()
    a.update({ count: 2 })
    b.update((s) => s.rows.pop())
    syncWithYjs(a.store, a.doc)
    expect([b.store.state.count, idsOf(a.store.state.rows)]).toEqual([2, [1, 2, 3, 4]])
  })

  test("a store that moves to another room takes none of the first room's data along", () => {
    const [a, room] = [client(defaults), client(defaults)]
    a.update((s) => void s.rows.push({ id: 'secret' }))
    a.stop()
    const doc = new Y.Doc()
    syncWithYjs(a.store, doc)
    meet({ doc }, room)
    for (const { store } of [a, room]) expect(store.state).toEqual(defaults)
  })
})

describe('a mistaken call', () => {
  const store = createStore(defaults)
  const doc = new Y.Doc()

  test.each([
    [[derive(store, (s) => s), doc], 'needs a store or a lens'],
    [[store, doc.getMap('map')], 'needs a Y.Doc'],
    [[store.storeFor(['absent']), doc], 'needs a value to start from'],
    [[store, doc, 'board'], 'options must be an object'],
    [[store, doc, { texts: [] }], 'no option texts'],
    [[store, doc, { text: 'notes' }], 'text must be a list'],
    [[store, doc, { name: 1 }], 'name must be a string'],
    [[store, doc, { validate: {} }], 'validate must be a function'],
    [[store, doc, { onError: null }], 'onError must be a function'],
  ])('is refused with the reason: %#', (args, reason) => {
    expect(errorOf(() => syncWithYjs(...args))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(reason),
    })
  })

  test('that would sync a store twice under one name is refused', () => {
    const { store, doc } = client(defaults)
    expect(errorOf(() => syncWithYjs(store.storeFor(['rows']), doc)).message).toContain('already')
  })
})
