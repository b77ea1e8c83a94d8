import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as Y from 'yjs'
import { client, meet } from './clients'

const text = ['notes', 'rows.*.title']
const defaults = {
  title: 'Untitled',
  notes: 'Hello',
  rows: [1, 2, 3].map((id) => ({ id, title: '' })),
  tags: ['a', 'a', 'b'],
  point: [1, 2],
  gone: true,
}

/** What made the fixture: every slot, step and tag of format 1. */
function write() {
  jest.spyOn(Date, 'now').mockReturnValue(1e12)
  const before = (store) => store.update((s) => void s.rows.push({ id: 'early', title: 'Early' }))
  const a = client(defaults, { id: 1, text, before })
  const b = client({ ...defaults, colour: 'red' }, { id: 2, text })
  a.update((s) => {
    s.title = 'Plan'
    s.notes = 'Hello world'
    s.rows = [s.rows[2], s.rows[0], s.rows[3]]
    s.tags = ['a', 'b', 'c']
    s.point[1] = 5
    s.extra = { map: new Map([[1, new Date(5)]]), set: new Set(['x', 2n]) }
    delete s.gone
  })
  b.update((s) => {
    s.notes = 'Oh, Hello'
    s.rows.unshift({ id: 4, title: 'Née 😀' })
    s.extra = { odd: [undefined, NaN, -0, null] }
  })
  meet(a, b)
  return a.doc
}

const state = {
  title: 'Plan',
  notes: 'Oh, Hello world',
  rows: [
    { id: 3, title: '' },
    { id: 4, title: 'Née 😀' },
    { id: 1, title: '' },
    { id: 'early', title: 'Early' },
  ],
  tags: ['a', 'b', 'c'],
  point: [1, 5],
  colour: 'red',
  extra: {
    map: new Map([[1, new Date(5)]]),
    set: new Set(['x', 2n]),
    odd: [undefined, NaN, -0, null],
  },
}

function openFixture() {
  const doc = new Y.Doc()
  const base64 = readFileSync(join(__dirname, 'fixtures/format-1.txt'), 'utf8')
  Y.applyUpdate(doc, Buffer.from(base64, 'base64'))
  return doc
}

test.each([
  ['the same defaults', defaults],
  ['no defaults', {}],
])('a document of format 1 opens whole in an app with %s', (_, initial) => {
  const { store, errors } = client(initial, { doc: openFixture() })
  expect([store.state, errors]).toEqual([state, []])
})

// Clients of different releases must give the same names to defaults, and make the same items.
test('the edits that made the fixture still write the same entries, under the same client ids', () => {
  const [doc, fixture] = [write(), openFixture()]
  const entriesOf = (one) => one.getMap('truth-store:state').toJSON()
  expect(entriesOf(doc)).toEqual(entriesOf(fixture))
  expect(Y.encodeStateVector(doc)).toEqual(Y.encodeStateVector(fixture))
})
