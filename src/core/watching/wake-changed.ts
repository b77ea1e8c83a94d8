import { childOf, isFieldSame, kindOf, type Fields } from '../../values/containers.js'
import { indexOfId } from '../../values/id-table.js'
import { BY_ID, eachUnder, EVERY, nodeUnder, TWICE } from '../places/path-tree.js'
import { changedKeys, mayStandTwice, type Touched } from '../writing/touched.js'
import type { IndexNode } from './path-index.js'

/** Calls `wake` for each watcher filed along a path whose value differs. `wake` must unfile it. */
export function wakeChanged<W>(
  root: IndexNode<W>,
  previous: unknown,
  state: unknown,
  touched: Touched | undefined,
  wake: (watcher: W) => void,
): void {
  function wakeAll(node: IndexNode<W> | undefined): void {
    while (node?.next) wake(node.next.watcher)
    eachUnder(node, wakeAll)
  }

  function visit(node: IndexNode<W> | undefined, before: unknown, after: unknown): void {
    if (!node || Object.is(before, after)) return
    while (node.next) wake(node.next.watcher)
    if (!node.child && !node.others) return
    const kind = kindOf(after)
    if (kind !== kindOf(before)) return wakeAll(node)
    if (mayStandTwice(after, touched)) wakeAll(nodeUnder(node, TWICE))

    const visitChild = (inner: IndexNode<W> | undefined): void => {
      if (!inner || (kind === 'object' && isFieldSame(before, after, inner.key))) return
      visit(inner, childOf(before, inner.key), childOf(after, inner.key))
    }
    const keys = changedKeys(before, after, touched)
    if (!keys) return eachUnder(node, visitChild)
    for (const key of keys) visitChild(nodeUnder(node, key))
    if (kind !== 'array') return
    visitChild(nodeUnder(node, 'length'))
    visitItems(node, before as unknown[], after as unknown[], keys as number[])
  }

  /** Visits the columns of a list, and by id each row that may have come, left or changed. */
  function visitItems(
    list: IndexNode<W>,
    old: unknown[],
    next: unknown[],
    changed: number[],
  ): void {
    const columns = nodeUnder(list, EVERY)
    if (columns) for (const index of changed) visit(columns, old[index], next[index])

    eachUnder(nodeUnder(list, BY_ID), (rows) => {
      const idKey = rows.key as PropertyKey
      for (const item of exchangedItems(old, next, changed)) {
        const id = (item as Fields | undefined)?.[idKey]
        const row = nodeUnder(rows, id)
        if (row) visit(row, old[indexOfId(old, id, idKey)], next[indexOfId(next, id, idKey)])
      }
    })
  }

  visit(root, previous, state)
}

/** What two lists hold at the `changed` indexes. Items that only moved up or down behind those are left out. */
function exchangedItems(old: unknown[], next: unknown[], changed: number[]): Set<unknown> {
  if (old.length === next.length) return new Set(changed.flatMap((at) => [old[at], next[at]]))
  const [left, came] = [[...old].slice(changed[0]), [...next].slice(changed[0])]
  while (came.length > 0 && left.length > 0 && left.at(-1) === came.at(-1)) {
    left.pop()
    came.pop()
  }
  return new Set([...left, ...came])
}
