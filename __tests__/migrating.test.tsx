/** @jest-environment jsdom */
import { applyMiddleware, compose, createAsyncThunk, legacy_createStore } from '@reduxjs/toolkit'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { createStore } from 'truth-store'
import ts from 'typescript'
import { codeBlocksOf } from '../scripts/code-blocks'
import { renderCounter } from './support/react'

const blocks = codeBlocksOf('docs/migrating.md')
const nameOf = ({ file }) => file.replace(/\.tsx?$/, '')

/** Runs the page's own block of that name, afresh, and returns its exports. */
function run(name, loaded = {}) {
  const { file, code } = blocks.find((block) => nameOf(block) === name)
  const { outputText } = ts.transpileModule(code, {
    fileName: file,
    compilerOptions: { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' },
  })
  const exports = {}
  const load = (id) =>
    id.startsWith('./') ? (loaded[id] ?? run(id.slice(2))) : jest.requireActual(id)
  new Function('exports', 'require', outputText)(exports, load)
  return exports
}

const tested = []

function testExample(name, title, check) {
  tested.push(name)
  test(title, () => check(run(name)))
}

const reply = (body) => ({ json: async () => body })
const text = () => screen.getByRole('button').textContent
const click = () => fireEvent.click(screen.getByRole('button'))

function changesOf(store) {
  const changes = []
  store.subscribe((_state, _previous, change) => changes.push(change))
  return changes
}

beforeEach(() => {
  globalThis.fetch = jest.fn()
  localStorage.clear()
})

const savedByZustand = () => JSON.parse(localStorage.getItem('cafe'))

testExample('cafe', "a store on the new import saves Zustand's text", ({ useCafe }) => {
  useCafe.getState().order(1, 'tea')
  expect(savedByZustand()).toEqual({ state: { orders: [{ id: 1, drink: 'tea' }] }, version: 0 })
})

testExample('undo', 'a write through truth and its undo are saved', () => {
  localStorage.setItem('cafe', '{"state":{"orders":[{"id":1,"drink":"tea"}]},"version":0}')
  const { changeDrink, history } = run('undo')
  changeDrink(1, 'cocoa')
  expect(savedByZustand().state.orders).toEqual([{ id: 1, drink: 'cocoa' }])
  history.undo()
  expect(savedByZustand().state.orders).toEqual([{ id: 1, drink: 'tea' }])
})

testExample('row', 'a row that reads truth shows a set', () => {
  const cafe = run('cafe')
  const { Drink } = run('row', { './cafe': cafe })
  const { container } = render(<Drink id={1} />)
  act(() => void cafe.useCafe.getState().order(1, 'tea'))
  expect(container.textContent).toBe('tea')
})

testExample('saving', "Zustand's text is migrated, edited and opened again", async (example) => {
  example.saved.stop()
  localStorage.setItem('cafe', '{"state":{"drinks":["tea"]},"version":0}')
  const { useCafe, saved } = run('saving')
  useCafe.getState().order(1, 'cocoa')
  await saved.flush()
  saved.stop()

  const later = run('saving')
  later.saved.stop()
  expect(later.useCafe.getState().orders.map(({ drink }) => drink)).toEqual(['tea', 'cocoa'])
})

testExample('zustand', 'plain functions update what a hook shows', ({ Order, choose }) => {
  render(<Order />)
  click()
  expect(text()).toBe('tea: 1')
  act(() => void choose('cocoa'))
  expect(text()).toBe('cocoa: 1')
})

testExample('stand-on', 'plain Redux keeps its state in a store', ({ standOn }) => {
  const store = createStore({ count: 0 })
  const changes = changesOf(store)
  const reducer = (s, { type }) => (type === 'add' ? { count: s.count + 1 } : s)
  const twice = () => (next) => (action) => next(action) && next(action)
  const redux = legacy_createStore(reducer, compose(applyMiddleware(twice), standOn(store)))
  expect(redux.dispatch({ type: 'add' })).toEqual({ type: 'add' })
  redux.dispatch({ type: 'another' })
  expect([store.state, redux.getState()]).toEqual([{ count: 2 }, { count: 2 }])
  expect(changes).toEqual([{ label: 'add' }, { label: 'add' }])
  expect(() => redux.dispatch(() => {})).toThrow('Is a middleware missing?')
})

testExample('toolkit', 'thunks, listeners, react-redux and undo work together', async (example) => {
  const { todos, listeners, history, redux } = example
  const { added } = todos.actions
  listeners.startListening({
    predicate: (_action, state, previous) => previous.todos.length === 1 && state.todos.length > 1,
    effect: (_action, { dispatch }) => void dispatch(added('Rest')),
  })
  const load = createAsyncThunk('load', async (_, { dispatch, getState }) => {
    dispatch(added(await Promise.resolve('Write')))
    return getState().todos.length
  })
  function Todos() {
    const dispatch = useDispatch()
    const titles = useSelector((s) => s.todos)
    return <button onClick={() => dispatch(added('Read'))}>{titles.join()}</button>
  }
  render(
    <Provider store={redux}>
      <Todos />
    </Provider>,
  )
  click()
  expect(await act(() => redux.dispatch(load()).unwrap())).toBe(3)
  expect(text()).toBe('Read,Write,Rest')
  act(history.undo)
  act(history.undo)
  expect(text()).toBe('Read')
  click()
  expect(text()).toBe('Read,Read,Rest')
})

testExample('redux', 'a connected component calls a labelled action', ({ Vote, store }) => {
  const changes = changesOf(store)
  render(<Vote weight={3} />)
  click()
  expect(text()).toBe('3 votes')
  expect(changes).toEqual([{ label: 'votes/cast', args: [3] }])
})

testExample('effects', 'an effect feeds a reducer and reports its status', async (example) => {
  const { store, actions, status } = example
  fetch.mockResolvedValueOnce(reply(12)).mockRejectedValueOnce('offline')
  const loading = actions.forecast.load('Oslo')
  expect(status.state.pending).toBe(true)
  await loading
  expect(store.state.forecast).toEqual({ city: 'Oslo', degrees: 12 })

  await expect(actions.forecast.refresh()).rejects.toBe('offline')
  expect(status.state).toEqual({ pending: false, error: 'offline' })
  expect(fetch.mock.calls).toEqual([['/forecast/Oslo'], ['/forecast/Oslo']])
})

testExample('session', 'each Provider has its own instance of a store class', async ({ App }) => {
  fetch.mockResolvedValue(reply('Ada'))
  const first = render(<App />).container
  const second = render(<App />).container
  fireEvent.click(first.firstChild)
  expect(first.textContent).toBe('Wait')
  await screen.findByText('Ada')
  expect([first.textContent, second.textContent]).toEqual(['Ada', 'Guest'])
})

testExample('several', 'two stores supply the props of one component', ({ Header, session }) => {
  const { renders, Counted } = renderCounter()
  render(
    <Counted id="header">
      <Header />
    </Counted>,
  )
  act(() => void session.update({ busy: true }))
  expect([text(), renders.header]).toEqual(['Ada: 1', 1])

  act(() => void session.update({ name: 'Bo' }))
  click()
  expect(text()).toBe('Bo: 0')
})

testExample('neighbours', 'a lens reads and writes its neighbours', ({ store, buy }) => {
  const changes = changesOf(store)
  buy()
  expect(store.state.shop).toEqual({ price: 8, stock: 2, cart: { total: 4 } })
  expect(changes).toHaveLength(1)
})

testExample('assignment', 'assigning to a view renders, from a frozen tree', ({ Post, store }) => {
  render(<Post />)
  click()
  click()
  expect(text()).toBe('2 likes: news, popular')
  expect(Object.isFrozen(store.state.post.tags)).toBe(true)
})

testExample('operations', 'named operations are logged and replayed', (example) => {
  const { store, actions, log, stateAfter, joinLate } = example
  actions.queue.push('Ada')
  actions.scores.put('Ada', 3)
  actions.queue.removeAt(0)
  actions.served.push('Ada')
  actions.scores.remove('Ada')

  expect(log.entries.map(({ label, args }) => [label, ...args])).toEqual([
    ['queue/push', 'Ada'],
    ['scores/put', 'Ada', 3],
    ['queue/removeAt', 0],
    ['served/push', 'Ada'],
    ['scores/remove', 'Ada'],
  ])
  expect(stateAfter(2)).toEqual({ queue: ['Ada'], served: [], scores: new Map([['Ada', 3]]) })
  expect(store.state).toEqual({ queue: [], served: ['Ada'], scores: new Map() })
  expect(joinLate().state).toEqual(store.state)
})

test('every code block of the page has a test', () => {
  expect(blocks.map(nameOf)).toEqual(tested)
})
