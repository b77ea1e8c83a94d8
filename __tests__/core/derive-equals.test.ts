import { settle } from '../support/slow-page'
import { createStore, deepEqual, derive } from 'truth-store'
import { errorOf, inProduction } from '../support/helpers'

inProduction()

const make = () => createStore({ noise: 0, way: 1, scores: { a: 1, b: 2 } })
const sorted = (s) => new Map(Object.entries(s.scores).sort(([, a], [, b]) => s.way * (a - b)))

test.each([
  ['one source', (store) => derive(store, sorted, Object.is)],
  ['several', (store) => derive([store], sorted, Object.is)],
])('with Object.is, a value derived from %s follows the order of a Map', (_, makeDerived) => {
  const store = make()
  const ranking = makeDerived(store)
  const heard = []
  ranking.subscribe((map) => heard.push([...map.keys()]))
  settle(store)
  heard.length = 0
  store.update({ way: -1 })
  expect([heard, [...ranking.state.keys()]]).toEqual([[['b', 'a']], ['b', 'a']])
})

test('with deepEqual, a nested result keeps its identity', () => {
  const store = make()
  const nested = derive(store, (s) => [{ isUp: s.way > 0 }], deepEqual)
  const before = nested.state
  store.update({ way: 2 })
  expect(nested.state).toBe(before)
})

test('an equals that is no function is refused', () => {
  expect(errorOf(() => derive(make(), sorted, [])).code).toBe('INVALID_ARGUMENT')
})
