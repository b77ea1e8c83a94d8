import type { Read } from '../places/stand-in.js'
import { EVERY } from '../places/trace.js'

/** A path that some watcher read, or one on the way to such a path. */
export interface IndexNode<W> {
  readonly parent: IndexNode<W> | undefined
  readonly key: unknown
  /** Most nodes have one child, which is far smaller here than in a Map with the others. */
  child: IndexNode<W> | undefined
  others: Map<unknown, IndexNode<W>> | undefined
  /** The first of the watchers filed here. */
  next: Filing<W> | undefined
}

/** One watcher under one path. Linked lists, as a Set for each of 10,000 rows costs a megabyte. */
export interface Filing<W> {
  readonly watcher: W
  readonly node: IndexNode<W>
  /** The same watcher's filing under another path. */
  readonly sibling: Filing<W> | undefined
  previous: Filing<W> | IndexNode<W>
  next: Filing<W> | undefined
}

export function createNode<W>(parent?: IndexNode<W>, key?: unknown): IndexNode<W> {
  return { parent, key, child: undefined, others: undefined, next: undefined }
}

export function nodeUnder<W>(node: IndexNode<W>, key: unknown): IndexNode<W> | undefined {
  return node.child && node.child.key === key ? node.child : node.others?.get(key)
}

function nodeFor<W>(root: IndexNode<W>, from: Read | undefined, key: unknown): IndexNode<W> {
  if (!from) return root
  const parent = nodeFor(root, from.parent, from.isItem ? EVERY : from.key)
  let node = nodeUnder(parent, key)
  if (node) return node
  node = createNode(parent, key)
  if (parent.child) (parent.others ??= new Map()).set(key, node)
  else parent.child = node
  return node
}

/** Files `watcher` under what it wholly read: a field of an item as a column, an item by itself. */
export function file<W>(root: IndexNode<W>, reads: Read[], watcher: W): Filing<W> | undefined {
  let sibling: Filing<W> | undefined
  for (const { isWhole, parent, key } of reads) {
    const node = isWhole && nodeFor(root, parent, key)
    if (!node || node.next?.watcher === watcher) continue
    sibling = { watcher, node, sibling, previous: node, next: node.next }
    if (node.next) node.next.previous = sibling
    node.next = sibling
  }
  return sibling
}

/** Takes a watcher's filings out, and drops the nodes that this leaves empty. */
export function unfile<W>(filing: Filing<W> | undefined): void {
  for (; filing; filing = filing.sibling) {
    const { previous, next } = filing
    previous.next = next
    if (next) next.previous = previous
    let { node } = filing
    while (node.parent && !node.next && !node.child && !node.others?.size) {
      if (node.parent.child === node) node.parent.child = undefined
      else node.parent.others?.delete(node.key)
      node = node.parent
    }
  }
}
