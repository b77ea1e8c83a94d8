const startsByKey = /* @__PURE__ */ new Map<string, number>()

/** Notes that this page has called `persist` on `key`. */
export function noteStart(key: string): void {
  startsByKey.set(key, (startsByKey.get(key) ?? 0) + 1)
}

/** Returns a check of whether this page has called `persist` on `key` again since now. */
export function watchForRestart(key: string): () => boolean {
  const starts = startsByKey.get(key)
  return () => startsByKey.get(key) !== starts
}
