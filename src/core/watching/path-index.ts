import { attach, eachUnder, nodeUnder, type PathNode } from '../places/path-tree.js'
import type { Read } from '../places/recording-run.js'

/** A path that some watcher read, or one on the way to such a path. */
export interface IndexNode<W> extends PathNode<IndexNode<W>> {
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

/** The node of the index at the same path as `read`. */
function nodeFor<W>(root: IndexNode<W>, read: Read): IndexNode<W> {
  if (!read.parent) return root
  const parent = nodeFor(root, read.parent)
  return nodeUnder(parent, read.key) ?? attach(parent, createNode(parent, read.key))
}

/** Files `watcher` under each whole path in the tree of `reads`. */
export function file<W>(root: IndexNode<W>, reads: Read, watcher: W): Filing<W> | undefined {
  let sibling: Filing<W> | undefined
  function visit(read: Read): void {
    if (!read.isWhole) return eachUnder(read, visit)
    const node = nodeFor(root, read)
    sibling = { watcher, node, sibling, previous: node, next: node.next }
    if (node.next) node.next.previous = sibling
    node.next = sibling
  }
  visit(reads)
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
