import { memo } from 'react'
import { proxy, useSnapshot } from 'valtio'
import { rowOf, type App, type State } from '../library.ts'

/** Valtio otherwise notifies in a microtask, after the flush. */
const SYNC = { sync: true }

export function createApp(initial: State): App {
  const rows = proxy(initial.rows)
  const ui = proxy({ selected: initial.selected })
  return {
    Row: memo(({ id }) => <p>{useSnapshot(rowOf(rows, id), SYNC).count}</p>),
    SelectableRow: memo(({ id }) => <p>{+(useSnapshot(ui, SYNC).selected === id)}</p>),
    edit: (id) => rowOf(rows, id).count++,
    select: (id) => (ui.selected = id),
  }
}
