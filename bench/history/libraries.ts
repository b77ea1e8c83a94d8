import { applyPatches, enablePatches, freeze, produceWithPatches, type Patch } from 'immer'
import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { createStore as createZustand } from 'zustand/vanilla'

export interface Row {
  id: number
  title: string
}

export interface App {
  getRows(): Row[]
  rename(index: number, title: string): void
  undo(): void
}

function openOurs(rows: Row[]): App {
  const store = createStore({ rows })
  return {
    getRows: () => store.state.rows,
    rename: (index, title) => store.update((s) => (s.rows[index]!.title = title)),
    undo: createHistory(store).undo,
  }
}

function openImmer(rows: Row[]): App {
  enablePatches()
  let state = freeze({ rows }, true)
  const past: Patch[][] = []
  return {
    getRows: () => state.rows,
    rename(index, title) {
      const [next, , inverse] = produceWithPatches(state, (s) => {
        s.rows[index]!.title = title
      })
      state = next
      past.push(inverse)
    },
    undo: () => (state = applyPatches(state, past.pop()!)),
  }
}

function openZustand(rows: Row[]): App {
  const store = createZustand(() => ({ rows }))
  const past: { rows: Row[] }[] = []
  return {
    getRows: () => store.getState().rows,
    rename(index, title) {
      past.push(store.getState())
      store.setState((s) => ({ rows: s.rows.with(index, { ...s.rows[index]!, title }) }))
    },
    undo: () => store.setState(past.pop()!),
  }
}

export const LIBRARIES = {
  'truth-store': openOurs,
  'Immer patches': openImmer,
  'Zustand snapshots': openZustand,
}
