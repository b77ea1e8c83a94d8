import { action, computed, observable } from 'mobx'
import { observer } from 'mobx-react-lite'
import { useMemo } from 'react'
import { rowOf, type App, type Id, type Item, type State } from '../library.ts'

export function createApp(initial: State): App {
  const state = observable(initial)
  // MobX advises handing a component its item, so that it does not observe the whole list.
  const items: Record<Id, Item> = { ...state.rows }
  return {
    Row: observer(({ id }) => <p>{rowOf(items, id).count}</p>),
    SelectableRow: observer(({ id }) => {
      const isSelected = useMemo(() => computed(() => state.selected === id), [id])
      return <p>{+isSelected.get()}</p>
    }),
    edit: action((id: Id) => rowOf(state.rows, id).count++),
    select: action((id: Id) => (state.selected = id)),
  }
}
