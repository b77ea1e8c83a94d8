import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'

export interface Row {
  id: number
  title: string
  done: boolean
  count: number
}

export interface App {
  getRows(): readonly Row[]
  /** Adds the rows, as when they are imported. */
  fill(rows: Row[]): void
  set(at: number, count: number): void
  recipe(at: number, count: number): void
  add(row: Row): void
  insert(at: number, row: Row): void
  remove(at: number): void
  move(from: number, to: number): void
}

function openStore(doc?: Y.Doc): App {
  const store = createStore({ rows: [] as Row[] })
  if (doc) syncWithYjs(store, doc)
  // Any app has a listener.
  store.subscribe(() => {})
  return {
    getRows: () => store.state.rows,
    fill: (rows) => store.update({ rows }),
    set: (at, count) => store.set((s) => s.rows[at]!.count, count),
    recipe: (at, count) => store.update((s) => void (s.rows[at]!.count = count)),
    add: (row) => store.update((s) => void s.rows.push(row)),
    insert: (at, row) => store.update((s) => void s.rows.splice(at, 0, row)),
    remove: (at) => store.update((s) => void s.rows.splice(at, 1)),
    move: (from, to) => store.update((s) => void s.rows.splice(to, 0, ...s.rows.splice(from, 1))),
  }
}

/** A Y.Array of Y.Maps with an observer. It keeps no immutable state, and moves a row by copying it. */
function openByHand(doc: Y.Doc): App {
  const rows = doc.getArray<Y.Map<unknown>>('rows')
  rows.observeDeep(() => {})
  const toMap = (row: Row): Y.Map<unknown> => new Y.Map(Object.entries(row))
  const set: App['set'] = (at, count) => rows.get(at).set('count', count)
  return {
    getRows: () => rows.toJSON() as Row[],
    fill: (all) => rows.push(all.map(toMap)),
    set,
    recipe: set,
    add: (row) => rows.push([toMap(row)]),
    insert: (at, row) => rows.insert(at, [toMap(row)]),
    remove: (at) => rows.delete(at),
    move(from, to) {
      const copy = rows.get(from).clone()
      rows.delete(from)
      rows.insert(to, [copy])
    },
  }
}

export const LIBRARIES: Record<string, (doc: Y.Doc) => App> = {
  'truth-store': openStore,
  'No binding': () => openStore(),
  'Yjs by hand': openByHand,
}
