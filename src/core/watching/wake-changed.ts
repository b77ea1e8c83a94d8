import { childOf, kindOf } from '../../values/containers.js'
import { idAt, indexOfId } from '../../values/id-table.js'
import { BY_ID, EVERY } from '../places/trace.js'
import { changedKeys, type Touched } from '../writing/touched.js'
import { nodeUnder, type IndexNode } from './watcher-index.js'

/** A container with more watched keys than this is a collection, not a thing to compare. */
const MANY_KEYS = 32

function hasMany<W>(node: IndexNode<W> | undefined): boolean {
  return !!node?.others && node.others.size > MANY_KEYS
}

/** Calls `wake` for each watcher filed along a path whose value differs. `wake` must unfile it. */
export function wakeChanged<W>(
  root: IndexNode<W>,
  previous: unknown,
  state: unknown,
  touched: Touched | undefined,
  wake: (watcher: W) => void,
): void {
  function wakeAll(node: IndexNode<W> | undefined): void {
    if (!node) return
    while (node.next) wake(node.next.watcher)
    wakeAll(node.child)
    node.others?.forEach(wakeAll)
  }

  function visit(node: IndexNode<W> | undefined, before: unknown, after: unknown): void {
    if (!node || Object.is(before, after)) return
    while (node.next) wake(node.next.watcher)
    if (!node.child && !node.others) return
    const kind = kindOf(after)
    if (kind !== kindOf(before)) return wakeAll(node)

    const columns = nodeUnder(node, EVERY)
    const rows = nodeUnder(node, BY_ID)
    // A selector may both read an object and compare it by identity, unseen by the stand-ins. Only
    // one that the store held before, or now holds twice, can make such a test come true.
    if (!touched?.has(after) && Object.isFrozen(after)) {
      wakeAll(node.parent && !hasMany(node) && !hasMany(rows) ? node : columns)
    }

    const visitChild = (inner: IndexNode<W> | undefined): void => {
      if (!inner || inner === columns || inner === rows) return
      visit(inner, childOf(before, inner.key), childOf(after, inner.key))
    }
    const keys = (columns || rows || hasMany(node)) && changedKeys(before, after, touched)
    if (!keys) {
      visitChild(node.child)
      return node.others?.forEach(visitChild)
    }
    const [old, next] = [before as unknown[], after as unknown[]]
    const visitRow = (id: unknown): void => {
      const row = rows && nodeUnder(rows, id)
      if (row) visit(row, old[indexOfId(old, id)], next[indexOfId(next, id)])
    }
    if (kind === 'array') visitChild(nodeUnder(node, 'length'))
    for (const key of keys) {
      visitChild(nodeUnder(node, key))
      if (columns) visit(columns, old[key as number], next[key as number])
      if (rows) {
        visitRow(idAt(old, key))
        visitRow(idAt(next, key))
      }
    }
  }

  visit(root, previous, state)
}
