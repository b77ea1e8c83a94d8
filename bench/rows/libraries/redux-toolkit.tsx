import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { memo } from 'react'
import { Provider, useSelector } from 'react-redux'
import { rowOf, type App, type Id, type State } from '../library.ts'

export function createApp(initialState: State): App {
  const { reducer, actions } = createSlice({
    name: 'rows',
    initialState,
    reducers: {
      edited: (s, { payload }: PayloadAction<Id>) => void rowOf(s.rows, payload).count++,
      selected: (s, { payload }: PayloadAction<Id>) => void (s.selected = payload),
    },
  })
  const store = configureStore({ reducer })
  return {
    Row: memo(({ id }) => <p>{useSelector((s: State) => rowOf(s.rows, id).count)}</p>),
    SelectableRow: memo(({ id }) => <p>{+useSelector((s: State) => s.selected === id)}</p>),
    wrap: (list) => <Provider store={store}>{list}</Provider>,
    edit: (id) => store.dispatch(actions.edited(id)),
    select: (id) => store.dispatch(actions.selected(id)),
  }
}
