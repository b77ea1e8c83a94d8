import { action, observable } from 'mobx'
import { observer } from 'mobx-react-lite'
import { listOf, showTodo, type App, type Id, type Layout, type Todo } from '../library.tsx'

export function createApp(todos: Todo[], { group }: Layout): App {
  const state = observable({
    todos,
    get open() {
      return this.todos.filter((t) => !t.done).length
    },
  })
  // A MobX row is handed its item and edits that, so an edit has nothing to search for.
  const items = new Map(state.todos.map((todo) => [todo.id, todo]))
  const pick = (id: Id): Todo => items.get(id) as Todo

  const Row = observer(({ item }: { item: Todo }) => showTodo(item))
  const Rows = listOf(Row, (todo) => todo.id, group)
  const List = observer(() => <Rows items={state.todos.slice()} />)
  const Footer = observer(() => <p>{state.open}</p>)
  return {
    view: (
      <>
        <List />
        <Footer />
      </>
    ),
    retitle: action((id: Id, title: string) => (pick(id).title = title)),
    toggle: action((id: Id) => (pick(id).done = !pick(id).done)),
    rotate: action((todo: Todo) => {
      state.todos.shift()
      state.todos.push(todo)
    }),
  }
}
