import { isObject } from '../../values/containers.js'
import { refuseArgument } from '../../values/expect.js'
import { indexOfId } from '../../values/id-table.js'
import { realValue, standInBehind } from '../places/stand-in.js'
import { indexInDraft, isDraftList } from '../writing/draft-rows.js'

/**
 * The first row of `list` whose `id` is `id`, as `find` gives it, but in constant time. It names a
 * place, and a selector that uses it follows that row alone, wherever the row moves. If the rows keep
 * their id under another `key`, name it.
 *
 * @example
 * const title = useTruthSelector((s) => byId(s.todos, id)?.title)
 * store.set((s) => byId(s.todos, id)!.done, true)
 * const post = byId(store.state.posts, 'hello', 'slug')
 */
export function byId<Row, Key extends keyof Row>(
  list: readonly Row[],
  id: NoInfer<Row[Key]> | null | undefined,
  key: Key,
): Row | undefined
export function byId<Row extends { readonly id?: unknown }>(
  list: readonly Row[],
  id: NoInfer<Row['id']> | null | undefined,
): Row | undefined
export function byId(list: readonly unknown[], id: unknown, key: PropertyKey = 'id'): unknown {
  if (!Array.isArray(list)) {
    refuseArgument(`byId needs an array of rows and then an id, not ${typeof list}.`)
  }
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
    refuseArgument(`byId's third argument must be the name of a key, not ${typeof key}.`)
  }
  const standIn = standInBehind(list)
  if (standIn) return standIn.row(realValue(id), key)

  const index = isDraftList(list) ? indexInDraft(list, id, key) : indexOfId(list, id, key)
  if (process.env.NODE_ENV !== 'production' && index < 0) warnOfAbsentKey(list, key)
  return index < 0 ? undefined : list[index]
}

/** By text, since each edit makes a new list. */
const warned = /* @__PURE__ */ new Set<string>()

function warnOfAbsentKey(list: readonly unknown[], key: PropertyKey): void {
  const row = list.find(isObject)
  if (!row || list.some((one) => isObject(one) && key in one)) return
  const message = `truth-store: byId looks for the key ${String(key)}, which no row of this list has. They have ${Object.keys(row).join(', ')}. Name the one that holds the id: byId(list, id, key).`
  if (!warned.has(message)) console.warn(message)
  warned.add(message)
}
