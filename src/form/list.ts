import { readPath } from '../values/path.js'
import { refuseArgument } from '../values/expect.js'
import type { Engine } from './engine.js'
import { NONE } from './fields/field-node.js'
import type { Moment } from './fields/snapshots.js'
import type { AnyPath } from './path-types.js'
import { joinPath, parsePath } from './paths.js'
import type { FieldList, FieldRow } from './types.js'
import type { Origins } from './values/match-rows.js'

type Row = FieldRow<AnyPath>

export function createList({ tree, triggers }: Engine, path: AnyPath): FieldList<unknown, AnyPath> {
  const keys = parsePath(path)
  let cached: { rowKeys: unknown; rows: readonly Row[] } = { rowKeys: undefined, rows: NONE }

  function refuse(reason: string): never {
    refuseArgument(`cannot edit the list ${joinPath(keys)}: ${reason}.`)
  }

  function readRows({ root, values }: Moment): readonly Row[] {
    const items = readPath(values, keys)
    if (!Array.isArray(items)) return NONE
    // The node is made now, so that the rows are followed from the time that their keys are known.
    const { rowKeys } = root.at(keys)
    if (rowKeys === cached.rowKeys && items.length === cached.rows.length) return cached.rows
    const rows = items.map((_, index): Row => {
      const key = rowKeys?.[index] ?? `${index}`
      if (cached.rows[index]?.key === key) return cached.rows[index]
      const rowPath = typeof path === 'string' ? `${path}.${index}` : [...path, index]
      return { key, index, path: rowPath as Row['path'] }
    })
    return (cached = { rowKeys, rows }).rows
  }

  /** `arrange` edits a list of the rows' indexes, in which `undefined` stands for `added`. */
  function edit(arrange: (origins: Origins) => unknown, added?: unknown): void {
    tree.act(() => {
      const items = readPath(tree.values, keys) ?? []
      if (!Array.isArray(items)) refuse('its value is no array. Check the path')
      const origins: Origins = [...items.keys()]
      arrange(origins)
      if (origins.length === items.length && origins.every((origin, at) => origin === at)) return
      const node = tree.root.at(keys)
      const rows = origins.map((origin): unknown => (origin === undefined ? added : items[origin]))
      tree.write(node, rows, origins)
      triggers.rearranged(node)
    })
  }

  function within(index: number, count: number): number {
    if (Number.isInteger(index) && index >= 0 && index < count) return index
    return refuse(`it has no position ${index}. Use an index from 0 and below ${count}`)
  }

  const edits = {
    append: (item: unknown) => edit((rows) => rows.push(undefined), item),
    insert: (index: number, item: unknown) =>
      edit((rows) => rows.splice(within(index, rows.length + 1), 0, undefined), item),
    remove: (index: number) => edit((rows) => rows.splice(within(index, rows.length), 1)),
    move: (from: number, to: number) =>
      edit((rows) =>
        rows.splice(within(to, rows.length), 0, ...rows.splice(within(from, rows.length), 1)),
      ),
  }
  return Object.assign(tree.view(keys, readRows), edits)
}
