import { memo, type ReactElement } from 'react'
import { create } from 'zustand'
import { immer } from 'zustand/middleware/immer'
import { useShallow } from 'zustand/react/shallow'
import { listOf, showTodo, type App, type Id, type Layout, type Todo } from '../library.tsx'

interface State {
  todos: Todo[]
  /** In place of `todos` in a long list, where a `find` for each row would take seconds. */
  ids: Id[]
  entities: Record<Id, Todo>
}

export function createApp(todos: Todo[], { usesFind, group }: Layout): App {
  const ids = todos.map((todo) => todo.id)
  const initial: State = usesFind
    ? { todos, ids: [], entities: {} }
    : { todos: [], ids, entities: Object.fromEntries(todos.map((todo) => [todo.id, todo])) }
  const useTodos = create<State>()(immer(() => initial))
  const pick = (s: State, id: Id): Todo =>
    (usesFind ? s.todos.find((t) => t.id === id) : s.entities[id]) as Todo

  const Row = memo(({ item }: { item: Id }) => showTodo(useTodos((s) => pick(s, item))))
  const Rows = listOf(Row, (id) => id, group)
  const List = (): ReactElement => (
    <Rows items={useTodos(useShallow((s) => (usesFind ? s.todos.map((t) => t.id) : s.ids)))} />
  )
  const Footer = (): ReactElement => (
    <p>
      {useTodos(
        (s) => (usesFind ? s.todos : Object.values(s.entities)).filter((t) => !t.done).length,
      )}
    </p>
  )
  return {
    view: (
      <>
        <List />
        <Footer />
      </>
    ),
    retitle: (id, title) => useTodos.setState((s) => void (pick(s, id).title = title)),
    toggle: (id) =>
      useTodos.setState((s) => {
        const todo = pick(s, id)
        todo.done = !todo.done
      }),
    rotate: (todo) =>
      useTodos.setState((s) => {
        delete s.entities[s.ids.shift() as Id]
        s.ids.push(todo.id)
        s.entities[todo.id] = todo
      }),
  }
}
