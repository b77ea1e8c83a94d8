import { makeNoise, settle } from '../support/slow-page'
import { types } from 'node:util'
import { byId, createStore, derive } from 'truth-store'
import { inProduction } from '../support/helpers'

inProduction()

const makeRow = (id) => ({ id, title: `Row ${id}`, done: id % 2 === 0, tags: [{ name: 'a' }] })
const make = (length = 6) =>
  createStore({ noise: 0, wanted: [1, 2], todos: Array.from({ length }, (_, id) => makeRow(id)) })

const retitle = {
  'a recipe': (store, at) => store.update((s) => (s.todos[at].title += '!')),
  'a place': (store, at) => store.set((s) => s.todos[at].title, 'new'),
  'a new row': (store, at) =>
    store.set((s) => s.todos[at], { ...store.state.todos[at], title: 'new' }),
  'a new list': (store, at) =>
    store.update({
      todos: store.state.todos.map((t) => (t.id === at ? { ...t, title: 'new' } : t)),
    }),
  'a batch': (store, at) =>
    store.batch(() => ['x', 'y'].map((title) => store.set((s) => s.todos[at].title, title))),
}

function watched(store, select) {
  const selector = jest.fn(select)
  const listener = jest.fn()
  store.watch(selector, listener)
  settle(store)
  selector.mockClear()
  return { selector, listener }
}

describe.each([
  ['find', (s) => s.todos.find((t) => t.done && t.id > 2)],
  ['find, and a field of what it found', (s) => s.todos.find((t) => t.done && t.id > 2).title],
  ['whether find found', (s) => !!s.todos.find((t) => t.done && t.id > 2)],
  ['findIndex', (s) => s.todos.findIndex((t) => t.done && t.id > 2)],
  ['findLast', (s) => s.todos.findLast((t) => t.done && t.id < 4)],
  ['findLastIndex', (s) => s.todos.findLastIndex((t) => t.done && t.id < 4)],
  ['some', (s) => s.todos.some((t) => t.done && t.id === 3)],
  ['every', (s) => s.todos.every((t) => t.id < 3 || t.id > 3 || !t.done)],
  ['map', (s) => s.todos.map((t) => t.done)],
  ['filter', (s) => s.todos.filter((t) => t.done)],
  ['the length of a filter', (s) => s.todos.filter((t) => !t.done).length],
  ['filter and map', (s) => s.todos.filter((t) => t.done).map((t) => t.id)],
  ['reduce', (s) => s.todos.reduce((sum, t) => sum + t.done, 0)],
  ['flatMap', (s) => s.todos.flatMap((t) => t.tags.map((tag) => tag.name + t.done))],
  ['a sorted copy', (s) => [...s.todos].sort((a, b) => a.done - b.done).map((t) => t.id)],
  ['toSorted', (s) => s.todos.toSorted((a, b) => a.done - b.done).map((t) => t.id)],
  [
    'a filter by another list',
    (s) => s.todos.filter((t) => t.done && !s.wanted.includes(t.id)).length,
  ],
  ['the neighbour', (s) => s.todos.map((t, at, all) => t.done === all[at - 1]?.done)],
  [
    'for…of',
    (s) => {
      let count = 0
      for (const todo of s.todos) count += todo.done
      return count
    },
  ],
])('%s', (_, select) => {
  test.each(Object.keys(retitle))('is not run when another column is edited by %s', (way) => {
    const store = make()
    const { selector } = watched(store, select)
    retitle[way](store, 3)
    expect(selector).not.toHaveBeenCalled()
  })

  test('is run when its column changes, and when the list grows', () => {
    for (const edit of [(s) => (s.todos[3].done = true), (s) => s.todos.push(makeRow(9))]) {
      const store = make()
      const { selector } = watched(store, select)
      store.update(edit)
      expect(selector).toHaveBeenCalledWith(store.state)
    }
  })
})

test('an item that a filter kept is heard whole, and one that it dropped is not', () => {
  const store = make()
  const { selector, listener } = watched(store, (s) => s.todos.filter((t) => t.done))
  store.set((s) => s.todos[1].title, 'dropped')
  expect(selector).not.toHaveBeenCalled()
  store.set((s) => s.todos[2].title, 'kept')
  expect(listener.mock.lastCall[0][1].title).toBe('kept')
})

test('a derived value and a lens made with find follow columns too', () => {
  const store = make()
  const count = jest.fn((s) => s.todos.filter((t) => !t.done).length)
  const find = jest.fn((s) => s.todos.find((t) => t.id === 4))
  const readables = [derive(store, count), derive([store], count), store.storeFor(find)]
  for (const readable of readables) readable.subscribe(() => {})
  settle(store)
  count.mockClear()
  find.mockClear()
  store.set((s) => s.todos[1].title, 'new')
  expect([count.mock.calls, find.mock.calls]).toEqual([[], []])
  store.set((s) => s.todos[4].done, false)
  expect(readables.map(({ state }) => state.done ?? state)).toEqual([4, 4, false])
})

test.each([
  ['find', (s, id) => s.todos.find((t) => t.id === id)],
  ['byId', (s, id) => byId(s.todos, id)],
])('among 300 rows that select by %s, an edit runs the selector of that row alone', (_, pick) => {
  const store = make(300)
  const ran = new Set()
  for (const { id } of store.state.todos) {
    store.watch(
      (s) => (ran.add(id), pick(s, id)),
      () => {},
    )
  }
  settle(store)
  ran.clear()
  store.update((s) => (pick(s, 150).title = 'new'))
  expect([...ran]).toEqual([150])
})

test('a callback that visits many objects elsewhere is followed too', () => {
  const users = Object.fromEntries(Array.from({ length: 200 }, (_, id) => [id, { name: 'a' }]))
  const store = createStore({ noise: 0, users, ids: Object.keys(users).map((id) => ({ id })) })
  const { selector, listener } = watched(store, (s) => s.ids.map(({ id }) => s.users[id].name))
  makeNoise(store)
  expect(selector).not.toHaveBeenCalled()
  store.set((s) => s.users[199].name, 'b')
  expect(listener.mock.lastCall[0][199]).toBe('b')
})

test.each([
  [
    'the same row read twice',
    ({ todos }) => {
      const third = todos[3]
      return third.id + todos.filter((t) => t.id && t === third && t.done).length
    },
  ],
  [
    'a row that byId found too',
    ({ todos }) => {
      const third = byId(todos, 3)
      return third.id + todos.filter((t) => t.id && t === third && t.done).length
    },
  ],
  [
    'two passes over one list',
    ({ todos }) =>
      todos.filter((t) => t.id && todos.some((u) => u.id >= 0 && u === t && u.id === 3 && u.done))
        .length,
  ],
])('a column hidden behind the identity of %s is still heard', (_, select) => {
  const store = make()
  const { listener } = watched(store, select)
  store.set((s) => s.todos[3].done, true)
  expect(listener).toHaveBeenCalledTimes(1)
})

describe('one new object that is stored in two places', () => {
  const select = ({ draft, saved }) => ({ id: draft.id, was: saved.id, dirty: draft !== saved })
  const note = { id: 1, note: 'x' }

  test.each([
    [
      'a recipe',
      (store) =>
        store.update((s) => {
          s.draft.note = 'x'
          s.saved = s.draft
        }),
    ],
    ['a merge', (store, value = { ...note }) => store.update({ draft: value, saved: value })],
    [
      'a batch',
      (store) =>
        store.batch(() => {
          store.set((s) => s.draft.note, 'x')
          store.set((s) => s.saved, store.state.draft)
        }),
    ],
  ])('by %s is heard to be the same, and then to part', (_, write) => {
    const store = createStore({ noise: 0, draft: { id: 1, note: '' }, saved: { id: 1, note: '' } })
    const { listener } = watched(store, select)
    write(store)
    settle(store)
    store.set((s) => s.draft.note, 'y')
    expect(listener.mock.calls.map(([{ dirty }]) => dirty)).toEqual([false, true])
  })

  test('is heard when one of the places is in a list', () => {
    const store = make()
    store.update({ picked: makeRow(2) })
    const { listener } = watched(store, ({ todos, picked }) =>
      todos.map((t) => t.id === picked.id && t === picked),
    )
    store.update((s) => (s.todos[2] = s.picked = makeRow(2)))
    expect(listener.mock.lastCall[0].indexOf(true)).toBe(2)
  })
})

test('a loop within a loop over a long list is still followed, and skipped for other changes', () => {
  const store = make(1100)
  const { selector, listener } = watched(
    store,
    (s) => s.todos.filter((t, at, all) => all.findIndex((u) => u.id === t.id) === at).length,
  )
  makeNoise(store)
  expect(selector).not.toHaveBeenCalled()
  store.set((s) => s.todos[1099].id, 0)
  expect(listener.mock.calls).toEqual([[1099, 1100]])
})

test.each([
  ['a spread and sort', (list, order) => [...list].sort(order)],
  ['toSorted', (list, order) => list.toSorted(order)],
])('a view made by %s, whose comparator looks up other rows, is skipped', (_, sort) => {
  const users = Array.from({ length: 300 }, (_, id) => ({ id, name: `${id}`, seen: 0 }))
  const issues = users.map(({ id }) => ({ id, owner: (id * 7) % 300 }))
  const store = createStore({ noise: 0, users, issues })
  const compute = jest.fn((s) => {
    const nameOf = (issue) => byId(s.users, issue.owner).name
    return sort(s.issues, (a, b) => nameOf(a).localeCompare(nameOf(b)))
  })
  const view = derive(store, compute)
  view.subscribe(() => {})
  settle(store)
  compute.mockClear()
  makeNoise(store)
  store.update((s) => s.users[7].seen++)
  expect(compute).not.toHaveBeenCalled()
  store.update((s) => (s.users[7].name = 'Zoe'))
  expect(view.state.at(-1).owner).toBe(7)
})

test('one stand-in serves all the rows that a search tries', () => {
  const store = make(100)
  const standIns = new Set()
  watched(store, (s) => s.todos.some((t) => (types.isProxy(t) && standIns.add(t), t.id < 0)))
  expect(standIns.size).toBe(1)
})
