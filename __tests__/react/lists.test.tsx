/** @jest-environment jsdom */
import { settle } from '../support/slow-page'
import { act } from '@testing-library/react'
import { memo } from 'react'
import { byId, createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'
import { inProduction } from '../support/helpers'
import { renderStrict } from '../support/react'

inProduction()

test.each([
  ['find', (todos, id) => todos.find((t) => t.id === id)],
  ['byId', byId],
])("with rows that use %s, editing a title runs no selector but that row's", (_, pick) => {
  const todos = [1, 2, 3].map((id) => ({ id, title: `${id}`, done: false }))
  const store = createStore({ noise: 0, todos })
  const { connect, useTruthLens, useTruthSelector } = createTruth(store)
  const ran = new Set()
  const setters = {}

  const Row = memo(({ id }) => {
    const [title, setTitle] = useTruthLens((s) => (ran.add(id), pick(s.todos, id).title))
    setters[id] = setTitle
    return title
  })
  const List = () =>
    useTruthSelector((s) => (ran.add('list'), s.todos.map((t) => t.id))).map((id) => (
      <Row key={id} id={id} />
    ))
  const Footer = connect('p', (s) => {
    ran.add('footer')
    return { children: ` ${s.todos.filter((t) => !t.done).length} left` }
  })
  renderStrict([<List key="list" />, <Footer key="footer" />])
  settle(store)

  ran.clear()
  act(() => setters[2]('two'))
  expect([document.body.textContent, [...ran]]).toEqual(['1two3 3 left', [2]])
  act(() => void store.update((s) => s.todos.shift()))
  expect(document.body.textContent).toBe('two3 2 left')
})
