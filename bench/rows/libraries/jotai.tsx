import { atom, getDefaultStore, useAtomValue } from 'jotai'
import { memo, useMemo } from 'react'
import { rowOf, type App, type State } from '../library.ts'

export function createApp(initial: State): App {
  const store = getDefaultStore()
  const selected = atom(initial.selected)
  const rows = Object.fromEntries(Object.values(initial.rows).map((row) => [row.id, atom(row)]))
  return {
    Row: memo(({ id }) => <p>{useAtomValue(rowOf(rows, id)).count}</p>),
    SelectableRow: memo(({ id }) => {
      const isSelected = useMemo(() => atom((get) => get(selected) === id), [id])
      return <p>{+useAtomValue(isSelected)}</p>
    }),
    edit: (id) => store.set(rowOf(rows, id), (row) => ({ ...row, count: row.count + 1 })),
    select: (id) => store.set(selected, id),
  }
}
