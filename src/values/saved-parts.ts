/** Gives what a running `persist` would save now. */
export type SavedPart = () => unknown

const NONE: readonly SavedPart[] = []
const byRoot = new WeakMap<object, readonly SavedPart[]>()

const rootOf = (store: object): object => (store as { root?: object }).root ?? store

/** What is being saved of the tree that `store` belongs to. The list is replaced when it changes. */
export function savedPartsOf(store: object): readonly SavedPart[] {
  return byRoot.get(rootOf(store)) ?? NONE
}

/** Notes what `persist` saves, so that `yjs` can refuse to share the same data. Returns what removes the note. */
export function noteSavedPart(store: object, part: SavedPart): () => void {
  const set = (parts: readonly SavedPart[]): void => void byRoot.set(rootOf(store), parts)
  set([...savedPartsOf(store), part])
  return () => set(savedPartsOf(store).filter((other) => other !== part))
}
