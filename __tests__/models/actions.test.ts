import { nothing } from 'truth-store'
import { combineModels, defineModel } from 'truth-store/models'
import { errorOf } from '../support/helpers'

function mountAction(state, act) {
  const { store, actions } = combineModels({ it: defineModel({ state, actions: { act } }) })
  const listener = jest.fn()
  store.subscribe(listener)
  return { act: actions.it.act, read: () => store.state.it, listener }
}

test('an action takes any arguments, and is one commit labelled with its path', () => {
  const todos = defineModel({
    state: { list: [], edits: 0 },
    actions: {
      add(state, ...titles) {
        state.list.push(...titles)
        state.edits++
      },
    },
  })
  const { store, actions } = combineModels({ todos, home: { todos } })
  const changes = []
  store.subscribe((_state, _previous, change) => changes.push(change))

  const { add } = actions.todos
  expect(add('Pack', 'Go')).toBeUndefined()
  actions.home.todos.add()
  expect(store.state.todos).toEqual({ list: ['Pack', 'Go'], edits: 1 })
  expect(Object.isFrozen(store.state.todos.list)).toBe(true)
  expect(changes).toEqual([
    { label: 'todos/add', args: ['Pack', 'Go'] },
    { label: 'home/todos/add', args: [] },
  ])
})

describe('the value of an edit is never taken for the next state', () => {
  const createState = () => ({ n: 1, list: [{ id: 1 }], user: { id: 2 }, picked: null })

  test.each([
    [(s) => s.n++, { n: 2 }],
    [(s) => s.list.push(5), { list: [{ id: 1 }, 5] }],
    [(s) => s.list.pop(), { list: [] }],
    [(s) => s.list.splice(0, 1), { list: [] }],
    [(s) => (s.user = { id: 3 }), { user: { id: 3 } }],
    [(s) => (s.user = { ...s.user, list: s.list }), { user: { id: 2, list: [{ id: 1 }] } }],
    [(s) => (s.user = null), { user: null }],
    [(s) => Object.assign(s.user, { id: 3 }), { user: { id: 3 } }],
    [(s) => Object.assign(s, { n: 2 }), { n: 2 }],
  ])('%s edits the draft', (define, changed) => {
    const { act, read } = mountAction(createState(), define)
    act()
    expect(read()).toEqual({ ...createState(), ...changed })
  })

  test.each([
    (s) => s,
    (s) => (s.n = 1),
    (s) => s.n > 1 && s.n--,
    (s) => delete s.missing,
    (s) => s.list.push(),
    (s) => s.list.sort(),
    (s) => s.list.splice(9, 1),
    (s) => Object.assign(s.user, { id: 2 }),
    (s, same) => (s.user = same.user),
    (s) => (s.picked = null),
    (s, _, none) => (s.picked = none),
    (s) => s.picked && (s.picked.done = true),
  ])('%s, which changes nothing, makes no commit', (define) => {
    const { act, read, listener } = mountAction(createState(), define)
    act(read(), null)
    expect(read()).toEqual(createState())
    expect(listener).not.toHaveBeenCalled()
  })

  test.each([
    (list) => list.splice(9, 1),
    (list) => list[0].tags.splice(9, 1),
    (list) => list[0].tags.sort(),
  ])('%s keeps a state that is itself an array', (define) => {
    const { act, read } = mountAction([{ tags: ['a'] }], define)
    act()
    expect(read()).toEqual([{ tags: ['a'] }])
  })

  test.each([
    [(list) => list.splice(0, 1), [1, 2], [2]],
    [(map) => map.set('a', 1), new Map(), new Map([['a', 1]])],
    [(set) => set.add(1), new Set(), new Set([1])],
    [(set) => set.delete(9), new Set([1]), new Set([1])],
  ])('%s edits a state that is a collection', (define, before, after) => {
    const { act, read } = mountAction(before, define)
    act()
    expect(read()).toEqual(after)
  })
})

describe('an action may return the next state', () => {
  const frozen = Object.freeze({ n: 7 })

  test.each([
    [(s) => ({ ...s, n: s.n + 1 }), { n: 1, list: [{}] }, { n: 2, list: [{}] }],
    [(list) => list.filter((item) => item.n > 1), [{ n: 1 }, { n: 2 }], [{ n: 2 }]],
    [(list) => list.filter((item) => item > 9), [1, 2], []],
    [(map) => new Map(map).set(2, {}), new Map([[1, {}]]), new Map([1, 2].map((n) => [n, {}]))],
    [() => [], [1], []],
    [() => frozen, { n: 1 }, frozen],
    [(_, given) => given, { n: 1 }, frozen],
    [() => null, { avatar: null }, null],
    [(s) => (s.isExpired ? null : s), { isExpired: true }, null],
    [() => nothing, { n: 1 }, undefined],
    [(count) => count + 1, 1, 2],
    [(isOpen) => !isOpen, true, false],
    [() => undefined, 'text', undefined],
    [(_, given) => given, null, frozen],
    [(date) => new Date(+date + 1), new Date(0), new Date(1)],
  ])('%s on %j', (define, before, after) => {
    const { act, read, listener } = mountAction(before, define)
    act(frozen)
    expect(read()).toEqual(after)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('the parts that it passes on keep their identity', () => {
    const { act, read } = mountAction({ n: 1, list: [] }, (s) => ({ ...s, n: 2 }))
    const { list } = read()
    act()
    expect(read().list).toBe(list)
  })

  test.each([null, 'loading'])(
    'a state defined as %j can become an object and go back',
    (empty) => {
      const { act, read } = mountAction(empty, (_, next) => next)
      act({ avatar: null })
      expect(read()).toEqual({ avatar: null })
      act(empty)
      expect(read()).toBe(empty)
    },
  )
})

test('an action may hand its draft to another on this', () => {
  const counter = defineModel({
    state: { n: 0 },
    actions: {
      add: (state, by) => (state.n += by),
      addTwice(state, by) {
        this.add(state, by)
        this.add(state, by)
      },
    },
  })
  const { store, actions } = combineModels({ counter })
  actions.counter.addTwice(2)
  expect(store.state.counter.n).toBe(4)
})

describe('a faulty action changes nothing', () => {
  test('when it throws', () => {
    const { act, read } = mountAction({ n: 1 }, (s) => {
      s.n++
      throw new Error('no')
    })
    expect(act).toThrow('no')
    expect(read()).toEqual({ n: 1 })
  })

  test.each([
    ['EDITED_AND_RETURNED', { n: 1 }, (s) => ({ n: ++s.n + 1 })],
    ['ASYNC_UPDATE', { n: 1 }, async (s) => (s.n = await s.n)],
    ['ASYNC_UPDATE', 1, async (n) => n + 1],
  ])('%s names the action, on %j', (code, state, define) => {
    const { act, read } = mountAction(state, define)
    expect(errorOf(act)).toMatchObject({ code, message: expect.stringContaining('it/act') })
    expect(read()).toBe(state)
  })

  test('when it calls a mounted action', () => {
    const { act, read } = mountAction({ n: 1 }, (s, again) => [s.n++, again?.()])
    expect(errorOf(() => act(act)).code).toBe('NESTED_UPDATE')
    expect(read()).toEqual({ n: 1 })
  })
})
