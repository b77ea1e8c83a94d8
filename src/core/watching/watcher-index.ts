import type { Read } from '../places/stand-in.js'
import { childOf, kindOf } from '../../values/containers.js'
import { wasFrozenBefore } from '../tree/freeze-tree.js'
import { touchedKeys } from '../tree/touched-keys.js'
import { currentCommit } from './commit-queue.js'

/** Below this many children, checking each is cheaper than asking what the write touched. */
const MANY_CHILDREN = 32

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

/** One watcher under one path. A linked list, as a Set for each of 10,000 rows costs a megabyte. */
export interface Filing<W> {
  readonly watcher: W
  readonly node: IndexNode<W>
  previous: Filing<W> | IndexNode<W>
  next: Filing<W> | undefined
}

export function createNode<W>(parent?: IndexNode<W>, key?: unknown): IndexNode<W> {
  return { parent, key, child: undefined, others: undefined, next: undefined }
}

function nodeFor<W>(root: IndexNode<W>, { parent: parentRead, key }: Read): IndexNode<W> {
  if (!parentRead) return root
  const parent = nodeFor(root, parentRead)
  const known = parent.child && parent.child.key === key ? parent.child : parent.others?.get(key)
  if (known) return known
  const node = createNode(parent, key)
  if (parent.child) (parent.others ??= new Map()).set(key, node)
  else parent.child = node
  return node
}

export function file<W>(root: IndexNode<W>, read: Read, watcher: W): Filing<W> {
  const node = nodeFor(root, read)
  const filing: Filing<W> = { watcher, node, previous: node, next: node.next }
  if (node.next) node.next.previous = filing
  return (node.next = filing)
}

/** Takes a filing out, and drops the nodes that this leaves empty. */
export function unfile<W>({ node, previous, next }: Filing<W>): void {
  previous.next = next
  if (next) next.previous = previous
  while (node.parent && !node.next && !node.child && !node.others?.size) {
    if (node.parent.child === node) node.parent.child = undefined
    else node.parent.others?.delete(node.key)
    node = node.parent
  }
}

/** Calls `wake` for each watcher filed along a path whose value differs. */
export function wakeChanged<W>(
  node: IndexNode<W>,
  before: unknown,
  after: unknown,
  wake: (watcher: W) => void,
  wakesAll = false,
): void {
  if (!wakesAll && Object.is(before, after)) return
  for (let filing = node.next; filing; filing = filing.next) wake(filing.watcher)
  const { child, others } = node
  if (!child && !others) return
  const hasMany = !!others && others.size > MANY_CHILDREN
  // A selector may both read an object and compare it by identity, unseen by the stand-ins. Only
  // an object that existed before can make such a test come true, so its arrival wakes them all.
  wakesAll ||=
    kindOf(before) !== kindOf(after) ||
    (!!node.parent && !hasMany && wasFrozenBefore(after, currentCommit()?.startedAt ?? 0))
  const visit = (inner: IndexNode<W> | undefined): void =>
    inner &&
    wakeChanged(inner, childOf(before, inner.key), childOf(after, inner.key), wake, wakesAll)
  visit(child)
  const touched = hasMany && !wakesAll && touchedKeys(before, after)
  if (touched) for (const key of touched) visit(others.get(key))
  else others?.forEach(visit)
}
