/** @jest-environment jsdom */
import { act, render } from '@testing-library/react'
import { createStore } from 'truth-store'
import { createHistory, record, replay } from 'truth-store/history'
import { useStore } from 'truth-store/react'
import { errorOf } from '../support/helpers'
import { fromAnotherTab } from './random-edits'

function patchesFor(before, after) {
  const store = createStore(before)
  const log = record(store)
  store.replace(after)
  expect(replay(before, log.entries)).toEqual(after)
  return log.entries[0].patches
}

test('an entry has the label, args, origin, time and patches of its commit', () => {
  jest.spyOn(Date, 'now').mockReturnValue(1234)
  const store = createStore({ 'a/b~': 0 })
  const log = record(store)
  const args = [{ by: 1 }]
  store.batch(() => store.update({ 'a/b~': 1 }), { label: 'add', args, origin: 'menu' })
  log.stop()
  store.update({ 'a/b~': 2 })
  const patches = [{ op: 'replace', path: '/a~1b~0', value: 1 }]
  expect(log.entries).toEqual([{ label: 'add', args, origin: 'menu', time: 1234, patches }])
  expect([log.entries, log.entries[0], args[0]].map(Object.isFrozen)).toEqual([true, true, false])
})

describe.each([
  ['rows with ids', (id) => ({ id })],
  ['rows without', (n) => ({ title: `row ${n}` })],
  ['repeated numbers', (n) => n % 3],
])('of 10,000 %s', (_, make) => {
  const rows = () => Array.from({ length: 10_000 }, (_, n) => make(n))

  test('removing the first is one patch, also when the list arrives as a copy', () => {
    const before = rows()
    expect(patchesFor(before, before.slice(1))).toEqual([{ op: 'remove', path: '/0' }])
    expect(patchesFor(before, rows().slice(1))).toEqual([{ op: 'remove', path: '/0' }])
  })

  test('a change at each end is two', () => {
    expect(patchesFor(rows(), [...rows().slice(1), 'new'])).toHaveLength(2)
  })
})

test('a moved row is one patch, and so is a long list turned round', () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id }))
  expect(patchesFor(rows, [...rows.slice(1), rows[0]])).toEqual([
    { op: 'move', from: '/0', path: '/4999' },
  ])
  expect(patchesFor(rows, rows.toReversed()).map(({ op }) => op)).toEqual(['replace'])
})

test('a Map is a list of pairs, a Set a list of members, and a symbol key replaces its object', () => {
  const symbol = Symbol()
  expect(
    patchesFor(
      { map: new Map([[1, { n: 0 }]]), set: new Set(), odd: { [symbol]: 0 } },
      { map: new Map([[1, { n: 1n }]]), set: new Set(['a']), odd: { [symbol]: 1 } },
    ),
  ).toEqual([
    { op: 'replace', path: '/map/0/1/n', value: 1n },
    { op: 'add', path: '/set/0', value: 'a' },
    { op: 'replace', path: '/odd', value: { [symbol]: 1 } },
  ])
})

test('a store that joins late catches up, remote changes and undo included', () => {
  const store = createStore({ a: 0, rows: [] })
  const history = createHistory(store)
  const log = record(store, { limit: 3 })
  store.update((s) => s.rows.push('x'))
  store.update({ a: 1 })
  fromAnotherTab(store, (s) => s.rows.push('y'))
  history.undo()
  const { initial, entries } = JSON.parse(JSON.stringify(log.state))
  expect(entries.map(({ origin }) => origin)).toEqual([undefined, 'persist', 'history'])
  expect(replay(initial, entries)).toEqual({ a: 0, rows: ['x', 'y'] })
  expect(replay(initial, entries, 1)).toEqual({ a: 1, rows: ['x'] })
  expect([initial, Object.isFrozen(log.initial)]).toEqual([{ a: 0, rows: ['x'] }, true])
})

test("a lens's log has paths from its own place", () => {
  const store = createStore({ user: { name: '' }, n: 0 })
  const log = record(store.storeFor(['user']))
  store.update({ n: 1 })
  store.set((s) => s.user.name, 'Ada')
  expect(log.entries.map(({ patches }) => patches[0].path)).toEqual(['/name'])
})

test('a component follows the log, whose old entries stay as they were', () => {
  const store = createStore(0)
  const log = record(store)
  const Count = () => useStore(log, ({ entries }) => entries).length
  const { container } = render(<Count />)
  const before = log.entries
  act(() => void store.replace(1))
  expect([container.textContent, before]).toEqual(['1', []])
  expect(log.entries).toBe(log.entries)
})

test.each([
  [null, 'no object'],
  [{ op: 'test', path: '/n', value: 1 }, 'its op'],
  [{ op: 'add', path: '/m' }, 'no value'],
  [{ op: 'add', path: 'n', value: 1 }, 'no JSON Pointer'],
  [{ op: 'add', path: '/~2', value: 1 }, 'no JSON Pointer'],
  [{ op: 'move', path: '/n' }, 'no JSON Pointer'],
  [{ op: 'add', path: '/m', value: 1, index: -1 }, 'its index'],
  [{ op: 'add', path: '/n/x', value: 1 }, 'no container'],
  [{ op: 'add', path: '/a'.repeat(5000), value: 1 }, 'too deep'],
  [{ op: 'remove', path: '' }, 'whole state'],
  [{ op: 'remove', path: '/gone' }, 'no such place'],
  [{ op: 'add', path: '/rows/2', value: 1 }, 'no such place'],
  [{ op: 'replace', path: '/rows/length', value: 1e9 }, 'no such place'],
  [{ op: 'replace', path: '/rows/00', value: 1 }, 'no such place'],
  [{ op: 'move', from: '/rows', path: '/rows/0' }, 'no such place'],
  [{ op: 'add', path: '/__proto__/polluted', value: 1 }, 'no such place'],
  [{ op: 'add', path: '/constructor/prototype/polluted', value: 1 }, 'no such place'],
])('replay refuses bad patch %#, and says where it is', (patch, reason) => {
  const initial = { n: 0, rows: [1] }
  const entries = [
    { patches: [{ op: 'replace', path: '/rows/0', value: 2 }] },
    { patches: [patch] },
  ]
  const { code, message } = errorOf(() => replay(initial, entries))
  expect([code, initial, {}.polluted]).toEqual(['INVALID_LOG', { n: 0, rows: [1] }, undefined])
  expect(message).toContain('entries[1].patches[0]')
  expect(message).toContain(reason)
})

test('replay adds __proto__ as an ordinary key', () => {
  const state = replay({}, [{ patches: [{ op: 'add', path: '/__proto__', value: { x: 1 } }] }])
  expect([Object.keys(state), state.x]).toEqual([['__proto__'], undefined])
})

test('malformed entries and bad arguments are refused', () => {
  const noPair = [{ patches: [{ op: 'add', path: '/0', value: 1 }] }]
  for (const entries of [[null], [{}], noPair]) {
    expect(errorOf(() => replay(new Map(), entries)).code).toBe('INVALID_LOG')
  }
  const calls = [
    () => replay({}, '[]'),
    () => replay({}, [], -1),
    () => record({ n: 1 }),
    () => record(createStore(0), { limit: NaN }),
  ]
  for (const call of calls) expect(errorOf(call).code).toBe('INVALID_ARGUMENT')
})
