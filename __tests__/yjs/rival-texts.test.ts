import { createHistory } from 'truth-store/history'
import * as Y from 'yjs'
import { client, codesOf, connect, meet, send } from './clients'
import { copyOf, slowDown } from './documents'

const text = ['notes', 'cards.*.title']
const PAGE = 'A whole page that somebody took the time to write. '.repeat(5)
/** Which text the format shows depends on a hash of the default, so each case tries several. */
const STARTS = ['', 'Notes', 'Type here', 'Say something', 'Start', '…', 'Untitled', 'Empty']

beforeEach(slowDown)

const start = { notes: 'Write here' }
const ROOMS = {
  typed() {
    const room = client(start, { text })
    room.update({ notes: PAGE })
    return room
  },
  'filled by a script without the option'() {
    const room = client(start)
    room.update({ notes: PAGE })
    return room
  },
  'imported before the call': () =>
    client(start, { text, before: (store) => store.update({ notes: PAGE }) }),
}

function newcomer(notes, typed = '!') {
  const late = client({ notes }, { text })
  late.update({ notes: notes + typed })
  return late
}

const lostIn = ({ errors }) => errors.map(({ code, cause }) => [code, cause.notes])

describe.each(Object.entries(ROOMS))('a text that was %s', (_, open) => {
  test("stays when a newcomer types before its first sync, and the newcomer's is handed over", () => {
    for (const notes of STARTS) {
      const [room, late] = [open(), newcomer(notes)]
      meet(room, late)
      expect([room.store.state, late.store.state]).toEqual([{ notes: PAGE }, { notes: PAGE }])
      for (const one of [room, late]) expect(lostIn(one)).toEqual([['LOAD_CONFLICT', `${notes}!`]])

      late.update({ notes: `${PAGE}More` })
      meet(room, late)
      const next = client(start, { text, doc: copyOf(room.doc) })
      expect([next.store.state.notes, next.errors]).toEqual([`${PAGE}More`, []])
    }
  })

  test('stays when its author has left', () => {
    for (const notes of STARTS) {
      const [server, late] = [{ doc: copyOf(open().doc) }, newcomer(notes)]
      meet(server, late)
      send(late, server)
      const next = client(start, { text, doc: server.doc })
      expect([late.store.state.notes, next.store.state.notes]).toEqual([PAGE, PAGE])
      expect([lostIn(late), next.errors]).toEqual([[['LOAD_CONFLICT', `${notes}!`]], []])
    }
  })
})

test('texts that met only on the server are settled, and reported once, by the next to open it', () => {
  for (const notes of STARTS) {
    const doc = copyOf(ROOMS.typed().doc, newcomer(notes).doc)
    const first = client(start, { text, doc })
    expect([first.store.state.notes, lostIn(first)]).toEqual([
      PAGE,
      [['LOAD_CONFLICT', `${notes}!`]],
    ])
    first.update({ notes: '' })
    const second = client(start, { text, doc: copyOf(doc) })
    expect([second.store.state.notes, second.errors]).toEqual(['', []])
  }
})

test.each([
  ['a sentence gives way to', 'A longer sentence than theirs', 'Short one'],
  ['a page displaces', PAGE, PAGE],
])("a newcomer's text of %s a few words", (_, typed, kept) => {
  for (const notes of STARTS.slice(1)) {
    const room = client({ notes: '' }, { text })
    room.update({ notes: 'Short one' })
    const late = newcomer(notes, typed)
    meet(room, late)
    expect(late.store.state).toEqual(room.store.state)
    expect(room.store.state.notes).toContain(kept)
    const lost = kept === PAGE ? 'Short one' : notes + typed
    expect([...lostIn(room), ...lostIn(late)]).toContainEqual(['LOAD_CONFLICT', lost])
  }
})

test.each(['', 'Card'])(
  'a title that undo brought back stays when a newcomer types in the default %j',
  (title) => {
    const room = client({ cards: [{ id: 1, title: '' }] }, { text })
    const history = createHistory(room.store)
    room.store.set((s) => s.cards[0].title, PAGE)
    room.update({ cards: [] })
    history.undo()
    const late = client({ cards: [{ id: 1, title }] }, { text })
    late.store.set((s) => s.cards[0].title, `${title}!`)
    meet(room, late)
    for (const { store } of [room, late]) expect(store.state.cards[0].title).toBe(PAGE)
    expect(late.errors).toMatchObject([
      { code: 'LOAD_CONFLICT', cause: { cards: [{ id: 1, title: `${title}!` }] } },
    ])
    expect(late.errors[0].message).toContain('cards[0].title')
  },
)

describe('two texts with one 32-bit hash', () => {
  /** Searches for two fields whose empty texts would be written under one client id. */
  function findCollision() {
    const probe = client({ x: '' }, { text: ['*'] })
    probe.update({ x: '!' })
    const key = [...probe.doc.getMap('truth-store:state').keys()].find((one) => /"b/.test(one))
    const seen = new Map()
    for (let nth = 0; ; nth++) {
      const field = (nth * 2_654_435_761).toString(36)
      let hash = 0x811c9dc5
      for (const char of `state${key.replace('".x"', `".${field}"`)}`) {
        hash = Math.imul(hash ^ char.charCodeAt(0), 0x01000193)
      }
      if (seen.has(hash)) return [seen.get(hash), field]
      seen.set(hash, field)
    }
  }
  const [one, other] = findCollision()

  test('are both kept', () => {
    const [a, b] = [1, 2].map(() => client({ [one]: '', [other]: '' }, { text: ['*'] }))
    a.update({ [one]: 'One' })
    b.update({ [other]: 'Other' })
    meet(a, b)
    for (const { store, errors } of [a, b]) {
      expect([store.state, errors]).toEqual([{ [one]: 'One', [other]: 'Other' }, []])
    }
  })

  test('are reported if neither client could know of the other', () => {
    const [a, b] = [one, other].map((field) => client({ [field]: '' }, { text: ['*'] }))
    a.update({ [one]: 'One' })
    b.update({ [other]: 'Other' })
    meet(a, b)
    for (const { errors } of [a, b]) expect(codesOf(errors)).toContain('CORRUPT_DATA')
  })
})

describe("undoing one's first key press", () => {
  function typeInTurn(watch) {
    const [a, b] = [client({ notes: '' }, { text }), client({ notes: '' }, { text })]
    connect(a, b)
    const history = watch(a)
    a.update({ notes: 'A' })
    b.update({ notes: 'A and more' })
    history.undo()
    return b.store.state.notes
  }

  test('with createHistory keeps what others typed after it', () => {
    expect(typeInTurn(({ store }) => createHistory(store))).toBe('A and more')
  })

  test("is out of reach of a Y.UndoManager that tracks Yjs's default origin", () => {
    const watch = ({ doc }) => new Y.UndoManager(doc.getMap('truth-store:state'))
    expect(typeInTurn(watch)).toBe('A and more')
  })
})
