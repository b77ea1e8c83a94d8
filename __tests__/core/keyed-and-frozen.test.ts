import { settle } from '../support/slow-page'
import { produce } from 'immer'
import { createStore } from 'truth-store'
import { inProduction } from '../support/helpers'

inProduction()

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id: `${id}`, title: '' }))

describe('an edit of one of many keyed rows', () => {
  const entries = () => rowsOf(100).map((row) => [row.id, row])

  test.each([
    ['a recipe', (store) => store.update((s) => (s.rows.get('7').title = 'new'))],
    ['an assignment', (store) => store.update((s) => s.rows.set('7', { title: 'new' }))],
    ['a removal', (store) => store.update((s) => s.rows.delete('7'))],
  ])('by %s looks at no other key of a Map', (_, edit) => {
    const store = createStore({ noise: 0, rows: new Map(entries()) })
    const heard = []
    for (const id of store.state.rows.keys()) {
      store.watch(
        (s) => s.rows.get(id)?.title,
        () => heard.push(id),
      )
    }
    settle(store)
    const get = jest.spyOn(Map.prototype, 'get')
    edit(store)
    const keys = get.mock.calls.map(([key]) => key)
    get.mockRestore()
    expect(
      keys.filter((key) => /^\d+$/.test(typeof key === 'string' && key) && key !== '7'),
    ).toEqual([])
    expect(heard).toEqual(['7'])
  })

  test('freezes what it changed in an object, and is heard by those rows alone', () => {
    const store = createStore({ noise: 0, rows: Object.fromEntries(entries()) })
    const ran = new Set()
    for (const id of [...Object.keys(store.state.rows), 'added']) {
      store.watch(
        (s) => (ran.add(id), s.rows[id]?.title),
        () => {},
      )
    }
    settle(store)
    ran.clear()
    const { rows } = store.update((s) => {
      s.rows[1].title = 'edited'
      s.rows[2] = { title: 'replaced' }
      s.rows.added = { title: 'added' }
      delete s.rows[3]
      void s.rows[4].title
    })
    expect([...ran]).toEqual(['1', '2', '3', 'added'])
    expect([rows[1], rows[2], rows.added].every(Object.isFrozen)).toBe(true)
  })

  test('that deletes the key __proto__ leaves the prototype alone', () => {
    const store = createStore({ rows: JSON.parse('{"__proto__":{"n":1}}') })
    store.update((s) => delete s.rows.__proto__)
    expect([Object.keys(store.state.rows), Object.isFrozen(Object.prototype)]).toEqual([[], false])
  })
})

test("a list that the app's own Immer froze wakes only the row that changed", () => {
  const store = createStore({ noise: 0, todos: rowsOf(50) })
  const ran = new Set()
  for (const { id } of store.state.todos) {
    store.watch(
      (s) => (ran.add(id), s.todos.find((t) => t.id === id)),
      () => {},
    )
  }
  settle(store)
  ran.clear()
  store.replace(produce(store.state, (s) => void (s.todos[7].title = 'new')))
  expect([...ran]).toEqual(['7'])
})

describe('long lists', () => {
  /** Loads the library on an engine where freezing a thousand items takes `ms`. */
  function loadOnEngine(ms) {
    let now = 0
    const { freeze } = Object
    jest.spyOn(performance, 'now').mockImplementation(() => Math.floor(now))
    jest.spyOn(Object, 'freeze').mockImplementation((value) => {
      if (Array.isArray(value)) now += (ms * value.length) / 1000
      return freeze(value)
    })
    let core
    jest.isolateModules(() => (core = jest.requireActual('truth-store')))
    return core
  }
  const frozenParts = ({ createStore }) => {
    const state = createStore({ long: rowsOf(500), short: rowsOf(5) }).update((s) => {
      s.long[0].title = 'new'
    })
    return [state.long, state.long[0], state.long[1], state.short, state].map(Object.isFrozen)
  }

  test('stay unfrozen where freezing is slow, though all else is frozen', () => {
    expect(frozenParts(loadOnEngine(0.6))).toEqual([false, true, true, true, true])
  })

  test('are frozen on other engines, and in development', () => {
    expect(frozenParts(loadOnEngine(0.002))).not.toContain(false)
    jest.restoreAllMocks()
    expect(process.env.NODE_ENV).not.toBe('production')
    expect(frozenParts(loadOnEngine(0.6))).not.toContain(false)
  })

  test('that stay unfrozen still have a table for byId', () => {
    const { byId, createStore } = loadOnEngine(0.6)
    const { rows } = createStore({ rows: rowsOf(500) }).state
    const search = jest.spyOn(Array.prototype, 'findIndex')
    const found = [byId(rows, '499'), byId(rows, 'none')]
    const searches = search.mock.calls.length
    search.mockRestore()
    expect([found, searches]).toEqual([[rows[499], undefined], 0])
  })
})
