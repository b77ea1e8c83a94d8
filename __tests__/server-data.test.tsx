/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import { gate } from './form/gates'
import { requireFrom } from './support/page-modules'

// The page's blocks are one app, which each test starts anew.
let load, calls

beforeEach(() => {
  const server = gate()
  load = requireFrom('docs/server-data.md')
  calls = server.calls
  globalThis.fetch = async (url, { signal }) => {
    const body = await server(url)
    signal?.throwIfAborted()
    return { ok: body !== undefined, status: 500, json: async () => body }
  }
})

afterEach(() => jest.useRealTimers())

/** Without a body, the answer is an error. */
const answer = (nth, body) => act(() => calls[nth].resolve(body))
const todo = (title, done = false) => ({ id: 1, title, done })
const shown = () => document.body.textContent
const type = (value) => fireEvent.change(document.querySelector('input'), { target: { value } })

test('the list tells loading, failure and emptiness apart', async () => {
  const { TodoList } = load('./list')
  load('./todos').refresh()
  render(<TodoList />)
  expect(shown()).toBe('Loading…')
  await answer(0)
  expect(shown()).toBe('Loading failed. Try again')
  fireEvent.click(screen.getByRole('button'))
  await answer(1, [])
  expect(shown()).toBe('Nothing to do.')
})

test('a poll waits for a slow answer', async () => {
  jest.useFakeTimers()
  const stop = load('./poll').poll(100)
  jest.advanceTimersByTime(350)
  await answer(0, [])
  jest.advanceTimersByTime(100)
  stop()
  expect([calls.length, load('./todos').store.state.todos.list]).toEqual([2, []])
})

test('the search keeps the newest answer, and a log-out keeps none', async () => {
  const { SearchBox } = load('./search')
  const { store, actions } = load('./todos')
  render(<SearchBox />)
  type('a')
  type('a&b')
  await answer(1, [todo('a&b')])
  await answer(0, [todo('a')])
  expect([calls[1].args, store.state.todos.list]).toEqual([['/todos?q=a%26b'], [todo('a&b')]])
  type('c')
  act(actions.reset)
  await answer(2, [todo('c')])
  expect(store.state.todos.list).toBeNull()
})

test('without a model, an aborted request is no failure and leaves the load pending', async () => {
  const plain = load('./plain')
  plain.load('a')
  plain.load('ab')
  await answer(0, [todo('a')])
  expect(plain.store.state).toEqual({ list: null, pending: true, failed: false })
  await answer(1, [todo('ab')])
  plain.load('abc')
  await answer(2)
  expect(plain.store.state).toEqual({ list: [todo('ab')], pending: false, failed: true })
})

test('a refused save is taken back, and told', async () => {
  const alert = jest.spyOn(window, 'alert').mockImplementation(() => {})
  const { store, actions } = load('./todos')
  actions.todos.received([todo('Pack')])
  load('./complete').complete(1, true)
  expect(store.state.todos.list).toEqual([todo('Pack', true)])
  await answer(0)
  expect([store.state.todos.list, alert.mock.calls.length]).toEqual([[todo('Pack')], 1])
})

test('the form keeps what is typed through a poll and a save', async () => {
  const { EditTodo } = load('./edit')
  const { rerender } = render(<EditTodo todo={todo('Pack')} />)
  rerender(<EditTodo todo={todo('Pack up')} />)
  expect(screen.getByRole('textbox').value).toBe('Pack up')
  await act(async () => fireEvent.click(screen.getByRole('button')))
  type('Pack up now')
  await answer(0, todo('PACK UP'))
  rerender(<EditTodo todo={todo('PACK UP', true)} />)
  expect(screen.getByRole('textbox').value).toBe('Pack up now')
})

test('Suspense shows its fallback for the first load alone', async () => {
  await act(async () => render(load('./page').openPage()))
  expect(shown()).toBe('One moment…')
  await answer(0, [todo('Pack')])
  act(() => void load('./todos').refresh())
  expect(shown()).toBe('Pack')
})

test("TanStack Query's answers reach the store, and the start of a refetch does not", async () => {
  jest.useFakeTimers()
  const { client, store, history, stop } = load('./query')
  await answer(0, [todo('Pack')])
  expect([store.state.todos, history.status.state.canUndo]).toEqual([[todo('Pack')], false])
  store.update((s) => (s.todos[0].done = true))
  client.invalidateQueries()
  jest.advanceTimersByTime(10)
  expect(store.state.todos[0].done).toBe(true)
  await answer(1, [todo('Pack')])
  expect(store.state.todos[0].done).toBe(false)
  stop()
})
