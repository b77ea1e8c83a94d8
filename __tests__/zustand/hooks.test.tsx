/** @jest-environment jsdom */
import { page } from '../support/slow-page'
import { act, render } from '@testing-library/react'
import { useEffect } from 'react'
import { useStore } from 'truth-store/react'
import * as ours from 'truth-store/zustand'
import { temporal } from 'zundo'
import * as zustand from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { useShallow } from 'zustand/react/shallow'
import { inProduction } from '../support/helpers'
import { notingStorage, testStory } from './compare'

const todos = () => ({ noise: 0, todos: [1, 2, 3].map((id) => ({ id, title: `Task ${id}` })) })
const write = (store, update) => act(() => void store.setState(update))

/** Unrelated writes and a pause, so that the index files every selector. */
function settle(store) {
  for (let noise = 1; noise <= 40; noise++) write(store, { noise })
  page.idle()
}

describe.each(['development', 'production'])('as in Zustand, in %s', (mode) => {
  if (mode === 'production') inProduction()

  testStory('useShallow keeps its result from one render to the next', ({ create }, note) => {
    const useTodos = create(todos)
    function Pair() {
      const pair = useTodos(useShallow((s) => ({ first: s.todos[0], last: s.todos.at(-1) })))
      useEffect(() => note(pair, pair.first === useTodos.getState().todos[0]), [pair])
    }
    const { rerender } = render(<Pair />)
    settle(useTodos)
    rerender(<Pair />)
    write(useTodos, (s) => ({ todos: s.todos.toSpliced(1, 1) }))
    write(useTodos, (s) => ({ todos: s.todos.toReversed() }))
  })

  testStory('a selector may call an action or a getter that uses get', ({ create }, note) => {
    const useCart = create((_set, get) => ({
      prices: [1],
      total: () => get().prices.reduce((sum, price) => sum + price),
      computed: {
        get count() {
          return get().prices.length
        },
      },
    }))
    const Total = () => note(useCart((s) => s.total()))
    const Count = () => note(useCart((s) => s.computed.count))
    render([<Total key="total" />, <Count key="count" />])
    settle(useCart)
    write(useCart, { prices: [1, 2] })
  })

  testStory("each useStore reads the other's stores, and zundo's", (library, note) => {
    const useTodos = library.create(temporal(todos))
    const foreign = zustand.createStore(todos)
    function Reader() {
      note(
        library.useStore(useTodos.temporal, (s) => s.pastStates.length),
        library.useStore(foreign, (s) => s.noise),
        zustand.useStore(useTodos, (s) => s.noise),
      )
    }
    render(<Reader />)
    write(useTodos, { noise: 1 })
    write(foreign, { noise: 2 })
    act(() => useTodos.temporal.getState().undo())
  })

  testStory('a hook reads what middleware has made of getState', ({ create }, note) => {
    const withTwice = (inner) => (set, get, api) => {
      api.getState = () => ({ ...get(), twice: get().noise * 2 })
      return inner(set, get, api)
    }
    const useTodos = create(withTwice(todos))
    const Twice = () => note(useTodos((s) => s.twice))
    render(<Twice />)
    write(useTodos, { noise: 4 })
  })

  testStory('hydration starts from the state before persist loaded', ({ create }, note) => {
    const storage = notingStorage(note, { app: '{"state":{"noise":5},"version":0}' })
    const useTodos = create(
      persist(todos, { name: 'app', storage: createJSONStorage(() => storage) }),
    )
    function Noise() {
      const noise = useTodos((s) => s.noise)
      note(noise)
      return <b>{noise}</b>
    }
    const container = Object.assign(document.createElement('div'), { innerHTML: '<b>0</b>' })
    render(<Noise />, { container, hydrate: true })
    note(container.innerHTML)
  })
})

describe('in production', () => {
  inProduction()

  test.each([
    ["Zustand's hook runs every selector", (store, selector) => store(selector), [0, 1, 2]],
    ['rows that read truth are skipped', (store, selector) => useStore(store.truth, selector), [1]],
  ])('after an edit, %s', (_, useRow, expected) => {
    const useTodos = ours.create(todos)
    const ran = new Set()
    const Row = ({ at }) => useRow(useTodos, (s) => ran.add(at) && s.todos[at].title)
    const { container } = render([0, 1, 2].map((at) => <Row key={at} at={at} />))
    settle(useTodos)
    ran.clear()
    write(useTodos, (s) => ({ todos: s.todos.with(1, { id: 2, title: 'Edited' }) }))
    expect([container.textContent, [...ran]]).toEqual(['Task 1EditedTask 3', expected])
  })
})

test('a hook shows a write that was made through truth', () => {
  const useTodos = ours.create(todos)
  const Noise = () => useTodos((s) => s.noise)
  const { container } = render(<Noise />)
  act(() => void useTodos.truth.update((s) => s.noise++))
  expect(container.textContent).toBe('1')
})

test("useStore is Zustand's own", () => {
  expect(ours.useStore).toBe(zustand.useStore)
})
