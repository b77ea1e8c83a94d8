import { isObject } from '../containers.js'
import { contentsOf, rebuilt, walkedKind } from '../diff/contents.js'
import { ownIdsIn } from '../row-id.js'
import { ABSENT } from './rule.js'

/** The search goes no deeper, so that a branch that appears in many places cannot hold it up. */
const DEEPEST_HOME = 12

/** A row with an id, where one state has it. */
export interface Spot {
  readonly row: unknown
  readonly id: unknown
  /** The keys and ids that lead to the row, each as a comma and its JSON. */
  readonly address: string
  readonly depth: number
  /** The nearest row that holds it. */
  readonly parent: Spot | undefined
}

/** The rows of a state by their addresses, each before those that it holds. */
export function indexRows(root: unknown): Map<string, Spot> {
  const spots = new Map<string, Spot>()
  function note(spot: Spot): unknown {
    spots.set(spot.address, spot)
    return mapRows(spot.row, note, spot)
  }
  mapRows(root, note)
  return spots
}

/**
 * `value` with each of its outermost rows changed, or left out for `ABSENT`. Only objects and lists
 * of rows are searched. If `value` is a row itself, `parent` is its spot.
 */
export function mapRows(
  value: unknown,
  change: (spot: Spot) => unknown,
  parent?: Spot,
  home = parent?.address ?? '',
  level = parent?.depth ?? 0,
): unknown {
  const kind = walkedKind(value)
  if ((kind !== 'object' && kind !== 'array') || level > DEEPEST_HOME) return value
  const { keys, values } = contentsOf(value)
  const idOf = keys ? undefined : ownIdsIn(values)
  const children = Array.from(values, (row, at) => {
    const id = keys ? keys[at] : idOf!(row)
    if (id === undefined || !isObject(row)) return row
    const address = `${home},${JSON.stringify(typeof id === 'number' ? id : String(id))}`
    const depth = level + 1
    return keys
      ? mapRows(row, change, parent, address, depth)
      : change({ row, id, address, depth, parent })
  })
  return rebuilt(value, { keys, values: children.filter((child) => child !== ABSENT) })
}
