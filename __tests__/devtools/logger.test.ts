import { createStore } from 'truth-store'
import { logger } from 'truth-store/devtools'
import { errorOf } from '../support/helpers'

function setUp(initial) {
  const lines = []
  for (const method of ['group', 'log']) {
    jest.spyOn(console, method).mockImplementation((...args) => lines.push(args))
  }
  jest.spyOn(console, 'groupEnd').mockImplementation(() => lines.push(['end']))
  const store = createStore(initial)
  return { store, lines, stop: logger(store) }
}

test('it prints the label and each changed path, with the values before and after', () => {
  const { store, lines } = setUp({ user: { name: 'Ada' }, rows: ['a', 'b', 'c'], old: 1 })
  const next = { user: { name: 'Bo' }, rows: ['b', 'c', 'a'], fresh: 2 }
  store.batch(() => store.replace(next), { label: 'load', args: [7], origin: 'menu' })
  expect(lines).toEqual([
    ['commit', 'load', '(menu)'],
    ['args', [7]],
    ['removed', 'old', 1],
    ['added', 'fresh', 2],
    ['changed', 'user.name', 'Ada', '→', 'Bo'],
    ['moved', 'rows[0]', '→', 'rows[2]'],
    ['end'],
  ])
})

test('Maps and Sets are looked into, and an unlabelled commit is named by its paths', () => {
  const { store, lines } = setUp({ ages: new Map([['ada', 1]]), tags: new Set() })
  store.update((s) => {
    s.ages.set('ada', 2)
    s.tags.add('new')
  })
  expect(lines.slice(0, 3)).toEqual([
    ['commit', 'ages.ada, tags.new'],
    ['changed', 'ages.ada', 1, '→', 2],
    ['added', 'tags.new', 'new'],
  ])
})

test("users' text is never the console's format", () => {
  const { store, lines } = setUp({ '%c': '%s' })
  store.batch(() => store.update({ '%c': '%d' }), { label: '100%c', origin: '%o' })
  expect(lines).toEqual([
    ['commit', '100%c', '(%o)'],
    ['changed', '[%c]', '%s', '→', '%d'],
    ['end'],
  ])
})

test('a large commit prints fifty lines and the rest as one', () => {
  const { store, lines } = setUp([])
  store.replace(Array.from({ length: 80 }, (_, n) => n))
  expect([lines.length, lines[51][1].length]).toEqual([53, 30])
})

test('it stops when told to, and refuses what is no store', () => {
  const { store, lines, stop } = setUp(0)
  stop()
  store.replace(1)
  expect(lines).toEqual([])
  expect(errorOf(() => logger(store.state)).code).toBe('INVALID_ARGUMENT')
})
