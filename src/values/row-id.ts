import { childOf, kindOf } from './containers.js'

const ID_KEYS = ['id', '_id', 'uuid', 'key']

/** What tells a row from the others however it is edited, if it has such a field. */
export function idOf(row: unknown): unknown {
  if (kindOf(row) !== 'object') return undefined
  for (const key of ID_KEYS) {
    const id = childOf(row, key)
    if (typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint') return id
  }
  return undefined
}
