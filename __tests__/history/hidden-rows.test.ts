import { createStore, reconcile } from 'truth-store'
import { createHistory } from 'truth-store/history'

const row = (id, x = 0) => ({ id, x })

/** The user has edited row 1, and a search has then hidden it. */
function searched(hits = [row(2)]) {
  const store = createStore({ query: '', rows: [row(1), row(2)] })
  const history = createHistory(store, { skip: (change) => change.origin === 'server' })
  const receive = (rows) =>
    store.batch(() => store.update((s) => (s.rows = reconcile(s.rows, rows))), { origin: 'server' })
  store.update((s) => (s.rows[0].x = 1))
  receive(hits)
  return { store, history, receive }
}

test.each([[[row(2)]], [[]], [[row(3)]]])(
  'an edit is undone once its row is back from a search that found %j',
  (hits) => {
    const { store, history, receive } = searched(hits)
    receive([row(2), row(1, 1)])
    history.undo()
    expect(store.state.rows).toEqual([row(2), row(1)])
  },
)

test('so it is after a step that was made while the row was away', () => {
  const { store, history, receive } = searched()
  store.update((s) => (s.rows[0].x = 2))
  receive([row(1, 1), row(2, 2)])
  history.undo()
  history.undo()
  expect(store.state.rows).toEqual([row(1), row(2)])
})

test('an undo while the row is away uses up its step', () => {
  const { store, history, receive } = searched()
  history.undo()
  receive([row(1, 1), row(2)])
  history.undo()
  expect(store.state.rows).toEqual([row(1, 1), row(2)])
})

test('canUndo stays true for an overwritten step, until an undo finds nothing left of it', () => {
  const { store, history } = searched([row(1, 5)])
  expect(history.status.state.canUndo).toBe(true)
  history.undo()
  expect([store.state.rows, history.status.state]).toEqual([
    [row(1, 5)],
    { canUndo: false, canRedo: false },
  ])
})
