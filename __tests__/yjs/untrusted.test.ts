import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { z } from 'zod'
import { client, codesOf, connect, meet, send } from './clients'

const defaults = { count: 0, notes: 'a', rows: [{ id: 1 }], map: new Map() }
const key = (...parts) => JSON.stringify([1, ...parts])
const nested = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner }), 0)

/** Writes entries as a client without the binding could. */
function forge(to, entries) {
  const doc = new Y.Doc()
  for (const entry of entries) doc.getMap('truth-store:state').set(...entry)
  send({ doc }, to)
}

test('__proto__ and its kin are ordinary keys', () => {
  const [a, b] = [client(defaults), client(defaults)]
  connect(a, b)
  const withValue = (n) =>
    JSON.parse(`{"__proto__":{"bad":${n}},"constructor":{"prototype":{"bad":${n}}}}`)
  a.store.replace({ ...defaults, ...withValue(1) })
  forge(b, [[key('v', '.__proto__', '.bad'), '2']])
  forge(b, [[key('v', '.constructor', '.prototype', '.bad'), '2']])
  forge(b, [[key('v', '.rows', '#1', '.__proto__', '.bad'), '2']])

  expect(Object.entries(b.store.state)).toEqual(Object.entries({ ...defaults, ...withValue(2) }))
  expect([{}.bad, b.store.state.bad, b.store.state.rows[0].bad]).toEqual(Array(3).fill(undefined))
  expect(b.errors).toEqual([])
})

test('100 levels are shared, and a deeper one is reported by its author', () => {
  const [a, b] = [client({}), client({})]
  connect(a, b)
  a.store.replace(nested(100))
  expect([b.store.state, a.errors]).toEqual([nested(100), []])
  a.update({ b: nested(100), c: 1 })
  expect(a.errors.map((error) => error.message)).toEqual([expect.stringContaining('100 levels')])
  expect(b.store.state.c).toBe(1)
})

test.each([
  ['a key that is no JSON', 'count', '1'],
  ['a second spelling of a key', '[1, "v", ".count"]', '1'],
  ['a step that is no string', key('v', 5), '1'],
  ['a second spelling of a Map key', key('v', '.map', '=1.0'), '1'],
  ['an unknown slot', key('x', '.count'), '1'],
  ['a value that is no string', key('v', '.count'), new Y.Map()],
  ['a value that is no JSON', key('v', '.count'), '{'],
  ['an unknown tag', key('v', '.count'), '["function","alert(1)"]'],
  ['a bad bigint', key('v', '.count'), '["bigint","x"]'],
  ['a field in an array', key('b1', '.rows'), '["array",".length",5]'],
  ['a bad position', key('p', '.rows', '#1'), '["first"]'],
  ['a path of 101 steps', key('v', ...Array(101).fill('.a')), '1'],
  ['20,000 levels', key('b1', '.a'), `${'["object",".a",'.repeat(2e4)}0${']'.repeat(2e4)}`],
])('an entry with %s is reported and ignored, and the rest is shown', (_, ...entry) => {
  const one = client(defaults)
  forge(one, [entry, [key('v', '.notes'), '"b"']])
  expect(one.store.state).toEqual({ ...defaults, notes: 'b' })
  expect(codesOf(one.errors)).toEqual(['CORRUPT_DATA'])
})

test('rows can be added beside the most extreme positions', () => {
  const one = client({ rows: [{ id: 1 }, { id: 2 }, { id: 3 }] })
  forge(one, [
    [key('p', '.rows', '#2'), `[${2 ** 53 - 1}]`],
    [key('p', '.rows', '#3'), `[${Number.MAX_VALUE}]`],
  ])
  const rows = [1, 2, 'a', 3, 'b'].map((id) => ({ id }))
  one.update({ rows })
  expect([one.store.state, one.errors]).toEqual([{ rows }, []])
})

test('without onError, errors go to the console', () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
  syncWithYjs(createStore({ run() {} }), new Y.Doc())
  expect(codesOf(logged.mock.calls.flat())).toEqual(['UNSHARABLE_VALUE'])
})

test.each(['before', 'after'])('a newer format met %s the call stops all writing', (when) => {
  const doc = new Y.Doc()
  const upgrade = () => forge({ doc }, [['[2,"anything"]', 'x']])
  if (when === 'before') upgrade()
  const one = client(defaults, { doc })
  if (when === 'after') upgrade()
  const saved = Y.encodeStateAsUpdate(doc)
  one.update({ count: 1 })
  one.stop()
  expect(Y.encodeStateAsUpdate(doc)).toEqual(saved)
  expect(codesOf(one.errors)).toEqual(['NEWER_VERSION'])
})

describe('validate', () => {
  const schema = z.object({ count: z.number() })

  test.each([
    ['returns false', (state) => typeof state.count === 'number'],
    ['throws', schema.parse],
    ["is a schema's safeParse", schema.safeParse],
    ['returns a promise', async () => true],
  ])('that %s leaves the state as it was, and is reported', (_, validate) => {
    const [a, b] = [client(defaults), client(defaults, { validate })]
    const listener = jest.fn()
    b.store.subscribe(listener)
    a.update({ count: 'many', notes: 'b' })
    send(a, b)
    expect(b.store.state).toBe(defaults)
    expect(listener).not.toHaveBeenCalled()
    expect(codesOf(b.errors)).toEqual(['INVALID_DATA'])
  })

  test("loses neither side's edits while it refuses, and shows them once the data is mended", () => {
    const text = ['notes']
    const [a, b] = [client(defaults, { text }), client(defaults, { text, validate: schema.parse })]
    a.update({ count: 'many', notes: 'first a', rows: [{ id: 0 }, { id: 1 }] })
    meet(a, b)
    b.update({ notes: 'a last', rows: [{ id: 1, done: true }] })
    expect(b.errors).toHaveLength(1)
    a.update({ count: 1 })
    meet(a, b)
    const rows = [{ id: 0 }, { id: 1, done: true }]
    for (const { store } of [a, b]) {
      expect(store.state).toEqual({ ...defaults, count: 1, notes: 'first a last', rows })
    }
  })
})
