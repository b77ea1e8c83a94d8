/** The key that stands for every item of a list. What lies beneath it are the list's columns. */
export const EVERY: unique symbol = Symbol()
/** The key beneath which a list's rows stand: first under the name of their id, then under its value. */
export const BY_ID: unique symbol = Symbol()
/** The key of those who must hear when an object arrives that may stand at another path too. */
export const TWICE: unique symbol = Symbol()

/** A path, as a node in a tree of paths. A recording makes such a tree, and the index is one. */
export interface PathNode<Self> {
  readonly parent: Self | undefined
  readonly key: unknown
  /** Most nodes have one child, which is far smaller here than in a Map with the others. */
  child: Self | undefined
  others: Map<unknown, Self> | undefined
}

export function nodeUnder<N extends PathNode<N>>(node: N, key: unknown): N | undefined {
  return node.child && node.child.key === key ? node.child : node.others?.get(key)
}

export function eachUnder<N extends PathNode<N>>(
  node: N | undefined,
  visit: (inner: N) => void,
): void {
  if (node?.child) visit(node.child)
  node?.others?.forEach(visit)
}

/** Hangs a new `node` beneath `parent`, and returns it. */
export function attach<N extends PathNode<N>>(parent: N, node: N): N {
  if (parent.child) (parent.others ??= new Map()).set(node.key, node)
  else parent.child = node
  return node
}
