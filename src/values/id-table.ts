import type { Fields } from './containers.js'

/** Where the first row with each id stands in a frozen list. */
interface IdTable {
  readonly indexes: Map<unknown, number>
  /** Whether every row is frozen too. Otherwise an id may have changed since. */
  readonly isExact: boolean
}

const tables = new WeakMap<object, IdTable>()

export function idAt(list: readonly unknown[], index: unknown): unknown {
  return (list[index as number] as Fields | undefined)?.id
}

/** `list.findIndex((row) => row.id === id)`, in constant time once a frozen list has its table. */
export function indexOfId(list: readonly unknown[], id: unknown): number {
  const table = tables.get(list) ?? (Object.isFrozen(list) && createTable(list))
  if (table) {
    const index = table.indexes.get(id)
    if (index !== undefined && idAt(list, index) === id) return index
    if (table.isExact) return -1
  }
  return list.findIndex((row) => (row as Fields | undefined)?.id === id)
}

function createTable(list: readonly unknown[]): IdTable {
  const rows = [...list]
  const indexes = new Map<unknown, number>()
  for (let index = rows.length; index-- > 0;) indexes.set(idAt(rows, index), index)
  const table = { indexes, isExact: rows.every(Object.isFrozen) }
  tables.set(list, table)
  return table
}

/** Lets a frozen copy of a list use that list's table, if no id moved at the `changed` indexes. */
export function shareTable(before: unknown[], after: unknown[], changed: readonly unknown[]): void {
  const table = tables.get(before)
  if (!table) return
  const isKept = (index: unknown): boolean =>
    idAt(before, index) === idAt(after, index) &&
    (!table.isExact || Object.isFrozen(after[index as number]))
  if (before.length === after.length && changed.every(isKept)) tables.set(after, table)
}
