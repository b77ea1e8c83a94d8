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

/** `idOf` for the rows of these lists. An id that several rows of one list share is no id. */
export function ownIdsIn(...lists: (readonly unknown[])[]): (row: unknown) => unknown {
  const shared = new Set<unknown>()
  for (const list of lists) {
    const seen = new Set<unknown>()
    for (const row of list) {
      const id = idOf(row)
      if (id !== undefined) (seen.has(id) ? shared : seen).add(id)
    }
  }
  return (row) => {
    const id = idOf(row)
    return shared.has(id) ? undefined : id
  }
}
