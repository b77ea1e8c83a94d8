import { memo, type ReactElement } from 'react'
import { create } from 'zustand'
import { listOf, showTodo, type App, type Id, type Layout, type Todo } from '../app/library.tsx'

interface State {
  ids: Id[]
  todos: Map<Id, Todo>
}

/** With ids that are text, copying a Map by hand is far quicker than an object under Immer. */
export function createApp(initial: Todo[], { group }: Layout): App {
  const useTodos = create<State>()(() => ({
    ids: initial.map((todo) => todo.id),
    todos: new Map(initial.map((todo) => [todo.id, todo])),
  }))
  const edit = (id: Id, change: (todo: Todo) => Todo): void =>
    useTodos.setState((s) => ({ todos: new Map(s.todos).set(id, change(s.todos.get(id) as Todo)) }))

  const Row = memo(({ item }: { item: Id }) => showTodo(useTodos((s) => s.todos.get(item))))
  const Rows = listOf(Row, (id) => id, group)
  const List = (): ReactElement => <Rows items={useTodos((s) => s.ids)} />
  const Footer = (): ReactElement => (
    <p>{useTodos((s) => [...s.todos.values()].filter((t) => !t.done).length)}</p>
  )
  return {
    view: (
      <>
        <List />
        <Footer />
      </>
    ),
    retitle: (id, title) => edit(id, (todo) => ({ ...todo, title })),
    toggle: (id) => edit(id, (todo) => ({ ...todo, done: !todo.done })),
    rotate: (todo) =>
      useTodos.setState(({ ids: [first, ...ids], todos: before }) => {
        const todos = new Map(before).set(todo.id, todo)
        todos.delete(first as Id)
        return { ids: [...ids, todo.id], todos }
      }),
  }
}
