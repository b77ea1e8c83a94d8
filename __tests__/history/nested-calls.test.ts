import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { errorOf } from '../support/helpers'
import { fromAnotherTab } from './random-edits'

/** A store whose `a` went from 0 to 1 to 2. `listener` subscribes before the history does. */
function setUp(listener = () => {}) {
  const store = createStore({ a: 0, b: 0 })
  store.subscribe((state, _, change) => listener(state, change))
  const history = createHistory(store)
  store.update({ a: 1 })
  store.update({ a: 2 })
  return { store, history }
}

test('in a batch, undo applies at once and does not become a step itself', () => {
  const { store, history } = setUp()
  store.batch(
    () => {
      history.undo()
      expect(store.state.a).toBe(1)
      history.undo()
    },
    { origin: 'menu' },
  )
  expect([store.state.a, history.status.state]).toEqual([0, { canUndo: false, canRedo: true }])
  history.redo()
  expect(store.state.a).toBe(1)
})

test("a batch's updates after an undo are a step of their own", () => {
  const { store, history } = setUp()
  store.batch(() => {
    history.undo()
    store.update({ b: 1 })
  })
  history.undo()
  expect(store.state).toEqual({ a: 1, b: 0 })
})

test('an undo in the middle of a batch reverts the updates before it', () => {
  const { store, history } = setUp()
  store.batch(() => {
    store.update({ a: 3 })
    history.undo()
    store.update({ b: 1 })
  })
  expect(store.state).toEqual({ a: 2, b: 1 })
})

test.each([[{}], [{ b: 1 }]])('a batch that throws takes its undo back: after %j', (edit) => {
  const { store, history } = setUp()
  const fail = () => {
    store.update(edit)
    history.undo()
    throw new Error('no')
  }
  expect(() => store.batch(fail)).toThrow('no')
  expect([store.state.a, history.status.state.canRedo]).toEqual([2, false])
  history.undo()
  expect(store.state).toEqual({ a: 1, b: 0 })
})

test('clear at the end of a batch covers that batch', () => {
  const { store, history } = setUp()
  store.batch(() => {
    store.update({ b: 1 })
    history.clear()
  })
  expect([store.state.b, history.status.state.canUndo]).toEqual([1, false])
})

test('a listener can undo the commit that it hears of, and then update', () => {
  const { store, history } = setUp((state) => {
    if (state.a !== 99 || state.b) return
    history.undo()
    store.update({ b: 1 })
  })
  store.update({ a: 99 })
  expect(store.state).toEqual({ a: 2, b: 1 })
})

test("a listener's undo leaves alone the remote commit that it hears of", () => {
  const { store, history } = setUp((_, change) => change.origin === 'persist' && history.undo())
  fromAnotherTab(store, (s) => s.b++)
  expect(store.state).toEqual({ a: 1, b: 1 })
})

test('an undo stands when a listener throws', () => {
  const { store, history } = setUp((_, change) => {
    if (change.label === 'undo') throw new Error('no')
  })
  expect(history.undo).toThrow('no')
  expect(store.state.a).toBe(1)
  history.redo()
  expect(store.state.a).toBe(2)
})

test('an undo inside a recipe is refused, and loses no step', () => {
  const { store, history } = setUp()
  expect(errorOf(() => store.update(() => history.undo())).code).toBe('NESTED_UPDATE')
  history.undo()
  expect(store.state.a).toBe(1)
})
