import {
  configureStore,
  createEntityAdapter,
  createSelector,
  createSlice,
  type EntityState,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { memo, type ReactElement } from 'react'
import { Provider, useSelector } from 'react-redux'
import { listOf, showTodo, type App, type Id, type Layout, type Todo } from '../library.tsx'

type State = EntityState<Todo, Id>

export function createApp(todos: Todo[], { group }: Layout): App {
  const adapter = createEntityAdapter<Todo>()
  const { reducer, actions } = createSlice({
    name: 'todos',
    initialState: adapter.getInitialState(undefined, todos),
    reducers: {
      retitled(s, { payload }: PayloadAction<{ id: Id; title: string }>) {
        ;(s.entities[payload.id] as Todo).title = payload.title
      },
      toggled(s, { payload }: PayloadAction<Id>) {
        const todo = s.entities[payload] as Todo
        todo.done = !todo.done
      },
      rotated(s, { payload }: PayloadAction<Todo>) {
        adapter.removeOne(s, s.ids[0] as Id)
        adapter.addOne(s, payload)
      },
    },
  })
  const store = configureStore({ reducer })
  const { selectAll, selectById, selectIds } = adapter.getSelectors()
  const selectOpen = createSelector([selectAll], (all) => all.filter((t) => !t.done).length)

  const Row = memo(({ item }: { item: Id }) =>
    showTodo(useSelector((s: State) => selectById(s, item))),
  )
  const Rows = listOf(Row, (id) => id, group)
  const List = (): ReactElement => <Rows items={useSelector(selectIds)} />
  const Footer = (): ReactElement => <p>{useSelector(selectOpen)}</p>
  return {
    view: (
      <Provider store={store}>
        <List />
        <Footer />
      </Provider>
    ),
    retitle: (id, title) => store.dispatch(actions.retitled({ id, title })),
    toggle: (id) => store.dispatch(actions.toggled(id)),
    rotate: (todo) => store.dispatch(actions.rotated(todo)),
  }
}
