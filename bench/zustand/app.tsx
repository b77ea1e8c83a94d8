import { memo } from 'react'
import type { StateCreator, StoreApi } from 'zustand'
import { immer } from 'zustand/middleware/immer'
import { rowOf, type App, type Id, type Item, type State } from '../rows/library.ts'
import type { Options } from './scenes.ts'

export type UseRows = <V>(selector: (state: State) => V) => V

const listOf = (s: State): Item[] => s.rows as unknown as Item[]
const counted = (row: Item): Item => ({ ...row, count: row.count + 1 })

export function initializerOf(initial: State, { edit }: Options): StateCreator<State> {
  return edit === 'recipe' ? (immer(() => initial) as StateCreator<State>) : () => initial
}

/** An app that was written for Zustand. */
export function createApp(api: StoreApi<State>, useRows: UseRows, { shape, edit }: Options): App {
  const pick = (s: State, id: Id): Item =>
    shape === 'keyed' ? rowOf(s.rows, id) : (listOf(s).find((row) => row.id === id) as Item)

  function edited(s: State, id: Id): Partial<State> {
    if (edit === 'flag') return { selected: id }
    if (edit === 'recipe') {
      rowOf(s.rows, id).count++
      return s
    }
    if (shape === 'keyed') return { rows: { ...s.rows, [id]: counted(pick(s, id)) } }
    const rows = listOf(s).map((row) => (row.id === id ? counted(row) : row))
    return { rows: rows as unknown as State['rows'] }
  }

  return {
    Row: memo(({ id }) => <p>{useRows((s) => pick(s, id)).count}</p>),
    SelectableRow: memo(({ id }) => <p>{+useRows((s) => s.selected === id)}</p>),
    edit: (id) => api.setState((s) => edited(s, id)),
    select: (id) => api.setState({ selected: id }),
  }
}
