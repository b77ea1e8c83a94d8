import { settle } from '../support/slow-page'
import fc from 'fast-check'
import { byId, createStore } from 'truth-store'
import { errorOf, inProduction } from '../support/helpers'

const make = () =>
  createStore({
    noise: 0,
    currentId: 2,
    todos: [1, 2, 3].map((id) => ({ id, title: `Row ${id}`, done: false })),
  })

/** Rows that count how often their ids are read. */
function countingRows(length) {
  const reads = { count: 0 }
  const rows = Array.from({ length }, (_, id) => ({
    get id() {
      reads.count++
      return id
    },
    title: '',
  }))
  return { rows, reads }
}

test('it answers as find does, on frozen and loose lists and on a draft in mid-edit', () => {
  const id = fc.constantFrom(0, -0, 1, '1', 2, NaN, null, undefined, 1n, '__proto__')
  const edit = fc.tuple(fc.nat(5), fc.nat(5), id)
  const apply = (rows, [kind, at, next]) => {
    if (kind === 0) rows.splice(at, 0, { id: next, n: 0 })
    if (kind === 1) rows.splice(at, 1)
    if (kind === 2) rows.reverse()
    if (kind === 3 && rows[at]) rows[at].id = next
    if (kind >= 4 && rows[at]) rows[at].n++
  }
  const property = fc.property(
    fc.array(id),
    fc.array(edit),
    fc.array(id, { minLength: 3 }),
    (ids, edits, asked) => {
      const check = (rows) => {
        for (const one of asked)
          expect(byId(rows, one) === rows.find((row) => row.id === one)).toBe(true)
      }
      const loose = ids.map((one) => ({ id: one, n: 0 }))
      const store = createStore(loose.map((row) => ({ ...row })))
      for (const step of edits) {
        const before = store.state
        apply(loose, step)
        store.update((rows) => (check(rows), apply(rows, step), check(rows)))
        for (const rows of [loose, before, store.state]) check(rows)
      }
    },
  )
  fc.assert(property, { seed: 7, numRuns: 100 })
})

test('it follows an id that is mutated in a row that is not frozen', () => {
  class Row {
    id = 1
  }
  const { state } = createStore([new Row()])
  expect(byId(state, 1)).toBe(state[0])
  state[0].id = 2
  expect([byId(state, 1), byId(state, 2)]).toEqual([undefined, state[0]])
})

test('a look-up reads a few ids, also after edits, and in a recipe', () => {
  const { rows, reads } = countingRows(1000)
  const store = createStore({ rows })
  byId(store.state.rows, 0)
  reads.count = 0
  store.update((s) => (byId(s.rows, 900).title = 'recipe'))
  store.set((s) => byId(s.rows, 901).title, 'place')
  expect([900, 901, 5000].map((id) => byId(store.state.rows, id)?.title)).toEqual([
    'recipe',
    'place',
    undefined,
  ])
  expect(reads.count).toBeLessThan(20)
})

test('it names a place for update, set and a lens, which follows the row through a sort', () => {
  const store = make()
  const lens = store.storeFor((s) => byId(s.todos, 3))
  store.set((s) => byId(s.todos, s.currentId)?.title, 'set')
  store.update(
    (s) => byId(s.todos, 1).done,
    (done) => !done,
  )
  store.update((s) => s.todos.reverse())
  lens.update({ title: 'lens' })
  expect(store.state.todos).toEqual([
    { id: 3, title: 'lens', done: false },
    { id: 2, title: 'set', done: false },
    { id: 1, title: 'Row 1', done: true },
  ])
})

test.each([(s) => byId(s.todos, 9), (s) => byId(s.todos, 9)?.done, (s) => byId(s.todos, 9).done])(
  '%s finds nothing, and writes nowhere',
  (selector) => {
    const store = make()
    expect(errorOf(() => store.set(selector, 'X')).code).toBe('NOT_A_PLACE')
    expect(store.state).toBe(store.getInitialState())
  },
)

test.each([[undefined], [{ 1: { id: 1 } }], [new Map()], [1]])(
  'it refuses %p for a list',
  (list) => {
    expect(errorOf(() => byId(list, 1)).message).toContain('array of rows')
  },
)

describe('a watcher', () => {
  inProduction()

  function watch(store, select) {
    const selector = jest.fn(select)
    const heard = []
    store.watch(selector, (value) => heard.push(value))
    settle(store)
    selector.mockClear()
    return { selector, heard }
  }

  test.each([
    ['inserted', (s) => s.todos.unshift({ id: 0 })],
    ['removed', (s) => s.todos.shift()],
    ['sorted', (s) => s.todos.sort((a, b) => (a.id % 2) - (b.id % 2))],
    ['edited', (s) => (s.todos[0].title = 'new')],
  ])('is not run when other rows are %s', (_, edit) => {
    const store = make()
    const watchers = [
      (s) => byId(s.todos, 2),
      (s) => byId(s.todos, 2)?.title,
      (s) => !!byId(s.todos, 9),
    ].map((select) => watch(store, select))
    jest.clearAllMocks()
    store.update(edit)
    for (const { selector } of watchers) expect(selector).not.toHaveBeenCalled()
  })

  test('is not run when another field of its row changes', () => {
    const store = make()
    const { selector } = watch(store, (s) => byId(s.todos, 2)?.title)
    store.set((s) => s.todos[1].done, true)
    expect(selector).not.toHaveBeenCalled()
  })

  test('hears its row change, go, come back and be shadowed by an earlier one', () => {
    const store = make()
    const { heard } = watch(store, (s) => byId(s.todos, 2)?.title)
    for (const edit of [
      (s) => (s.todos[1].title = 'edited'),
      (s) => (s.todos[1].id = 7),
      (s) => s.todos.push({ id: 2, title: 'back' }),
      (s) => (s.todos[0].id = 2),
      (s) => (s.todos = []),
    ]) {
      store.update(edit)
      settle(store)
    }
    expect(heard).toEqual(['edited', undefined, 'back', 'Row 1', undefined])
  })

  test('of one row among many is not run when an earlier state comes back', () => {
    const store = createStore({ noise: 0, todos: Array.from({ length: 50 }, (_, id) => ({ id })) })
    const rows = store.state.todos.map(({ id }) => watch(store, (s) => byId(s.todos, id)))
    jest.clearAllMocks()
    store.set((s) => s.todos[3].done, true)
    store.reset()
    expect(rows.flatMap(({ selector }, id) => (selector.mock.calls.length ? id : []))).toEqual([3])
  })
})
