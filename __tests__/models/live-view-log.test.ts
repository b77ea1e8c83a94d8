import { byId, createStore } from 'truth-store'
import { createHistory, record, replay } from 'truth-store/history'
import { combineModels, defineModel, liveView } from 'truth-store/models'

const cart = defineModel({
  state: {
    items: [{ id: 1 }, { id: 2 }],
    notes: new Map([['a', { n: 1 }]]),
    tags: new Set(['new']),
    picked: null,
  },
  actions: { pick: (state, item) => void (state.picked = item) },
  effects: ({ store }) => {
    const view = liveView(store)
    return { edit: (change) => void change(view) }
  },
})

function setUp() {
  const { store, actions } = combineModels({ cart, shop: { cart } })
  const log = record(store)
  const logged = () => log.entries.map(({ label, args }) => [label, args])
  return { store, actions, log, logged }
}

describe.each([
  ['in an effect', ({ actions }, change) => actions.shop.cart.edit(change)],
  ['of the whole store', ({ store }, change) => change(liveView(store).shop.cart)],
])('through a view %s', (_, edit) => {
  test.each([
    ['items/push', [{ id: 3 }], (view) => view.items.push({ id: 3 })],
    ['items/splice', [0, 1], (view) => view.items.splice(0, 1)],
    ['items/set', [[{ id: 2 }]], (view) => (view.items = view.items.filter(({ id }) => id > 1))],
    ['items/0/set', [{ id: 3 }], (view) => (view.items[0] = { id: 3 })],
    ['items/1/id/set', [3], (view) => view.items[1].id++],
    ['items/length/set', [0], (view) => (view.items.length = 0)],
    ['items/sort', [], (view) => view.items.sort((a, b) => b.id - a.id)],
    ['notes/set', ['b', { n: 2 }], (view) => view.notes.set('b', { n: 2 })],
    ['notes/a/n/set', [2], (view) => view.notes.get('a').n++],
    ['notes/delete', ['a'], (view) => view.notes.delete('a')],
    ['notes/clear', [], (view) => view.notes.clear()],
    ['tags/add', ['sale'], (view) => view.tags.add('sale')],
    ['picked/delete', [], (view) => delete view.picked],
  ])('%s is one labelled commit, which replays and undoes', async (label, args, change) => {
    const app = setUp()
    const { store, log, logged } = app
    const history = createHistory(store)
    await edit(app, change)

    expect(logged()).toEqual([[`shop/cart/${label}`, args]])
    expect(store.state.cart).toBe(log.initial.cart)
    expect(replay(log.initial, log.entries)).toEqual(store.state)
    history.undo()
    expect(store.state).toEqual(log.initial)
  })
})

test('the log holds the data behind a view, as it was then', () => {
  const { store, logged } = setUp()
  const view = liveView(store).cart
  view.items.push(view.items[0])
  view.items[0].id = 9
  expect(structuredClone(logged()[0])).toEqual(['cart/items/push', [{ id: 1 }]])
})

test('an action that is given a view gets the data behind it', () => {
  const { store, actions, log } = setUp()
  actions.cart.pick(liveView(store).cart.items[1])
  expect(store.state.cart.picked).toBe(store.state.cart.items[1])
  expect(log.entries[0].args[0]).toBe(store.state.cart.items[1])
})

test('the view of a byId lens follows its row, and byId on a view points to find', () => {
  const { store, actions } = setUp()
  const row = liveView(store.storeFor((s) => byId(s.cart.items, 2)))
  void actions.cart.edit((view) => view.items.shift())
  row.done = true
  expect(store.state.cart.items).toEqual([{ id: 2, done: true }])
  expect(() => byId(liveView(store).cart.items, 2)).toThrow('use its find')
})

test("a batch's own label names the edits inside it", () => {
  const { store, logged } = setUp()
  const view = liveView(store).cart
  store.batch(() => [view.items.pop(), view.notes.clear()], { label: 'empty' })
  expect(logged()).toEqual([['empty', undefined]])
})

test('the label of any other lens starts at that lens, and takes any key', () => {
  const key = Object.create(null)
  const store = createStore({ a: { map: new Map([[key, []]]) } })
  const log = record(store)
  const view = liveView(store.storeFor((s) => s.a))
  view.map.get(key).push(1)
  view[Symbol('b')] = 1
  expect(log.entries.map(({ label }) => label)).toEqual(['map/{…}/push', 'Symbol(b)/set'])
})
