import { client, connect, meet } from './clients'
import { copyOf, slowDown } from './documents'
import { releasedClient } from './released'

const text = ['notes']
const PAGE = 'A whole page that somebody took the time to write. '.repeat(5)

beforeEach(slowDown)

function expectEverywhere(clients, state) {
  meet(...clients)
  meet(...clients)
  for (const { store } of clients) expect(store.state).toEqual(state)
}

test('a released client and a new one that start apart share a default text and row', () => {
  const defaults = { notes: 'Hello', rows: [{ name: 'Milk', done: false }] }
  const [old, fresh] = [releasedClient(defaults, { text }), client(defaults, { text })]
  old.update({ notes: 'Oh, Hello', rows: [{ name: 'Tea', done: false }] })
  fresh.update({ notes: 'Hello world', rows: [{ name: 'Milk', done: true }] })
  expectEverywhere([old, fresh], { notes: 'Oh, Hello world', rows: [{ name: 'Tea', done: true }] })
  expect([old.errors, fresh.errors]).toEqual([[], []])
})

test('both put rows between the positions that the other made', () => {
  const [old, fresh] = [releasedClient({ rows: [] }), client({ rows: [] })]
  connect(old, fresh)
  let rows = []
  for (let id = 0; id < 600; id++) {
    rows = rows.toSpliced(rows.length >> 1, 0, { id })
    ;(id < 200 || id % 3 === 0 ? old : fresh).update({ rows })
  }
  expectEverywhere([old, fresh, client({}, { doc: copyOf(old.doc) })], { rows })
})

test.each([
  ['newcomer', client, releasedClient],
  ['author', releasedClient, client],
])('both show the established text when the %s is the released one', (_, author, newcomer) => {
  for (const notes of ['', 'Notes', 'Type here', 'Say something', 'Start']) {
    const room = author({ notes: 'Write here' }, { text })
    room.update({ notes: PAGE })
    const late = newcomer({ notes }, { text })
    late.update({ notes: `${notes}!` })
    expectEverywhere([room, late], { notes: PAGE })
    expect([...room.errors, ...late.errors].filter(({ code }) => code !== 'LOAD_CONFLICT')).toEqual(
      [],
    )
  }
})

test('both show one row for default rows whose keys are in another order', () => {
  const old = releasedClient({ rows: [{ a: 0, b: 0 }] })
  const fresh = client({ rows: [{ b: 0, a: 0 }] })
  old.store.set((s) => s.rows[0].a, 1)
  fresh.store.set((s) => s.rows[0].b, 2)
  expectEverywhere([old, fresh], { rows: [{ a: 1, b: 2 }] })
})
