import { refuseArgument } from '../../values/expect.js'
import { indexOfId } from '../../values/id-table.js'
import { readBehind, realValue } from '../places/trace.js'
import { current, isAnyDraft } from '../writing/drafts.js'

/**
 * The first row of `list` whose `id` is `id`, as `find` gives it, but in constant time. It names a
 * place, and a selector that uses it follows that row alone, wherever the row moves.
 *
 * @example
 * const title = useTruthSelector((s) => byId(s.todos, id)?.title)
 * store.set((s) => byId(s.todos, id)!.done, true)
 */
export function byId<Row extends { readonly id?: unknown }>(
  list: readonly Row[],
  id: NoInfer<Row['id']> | null | undefined,
): Row | undefined {
  if (!Array.isArray(list)) {
    refuseArgument(`byId needs an array of rows and then an id, not ${typeof list}.`)
  }
  const read = readBehind(list)
  if (read) return read.row(realValue(id)) as Row | undefined
  // Searching a draft would draft every row on the way. Untouched, its snapshot is the frozen list.
  return list[indexOfId(isAnyDraft(list) ? current(list) : list, id)]
}
