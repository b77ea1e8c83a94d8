/**
 * What the latest write touched in each container that it copied, so that freezing and the
 * watcher index need not search for it. Only a shortcut: it may be emptied at any time.
 */
let touched: Map<unknown, { before: unknown; keys: unknown[] }> | undefined

export function noteTouched(before: unknown, after: unknown, keys: unknown[]): unknown[] {
  if (Array.isArray(after)) keys.push('length')
  ;(touched ??= new Map()).set(after, { before, keys })
  return keys
}

/** Not `clear()`: a long-lived Map's discarded table would keep each copy past a quick collection. */
export function forgetTouched(): void {
  touched = undefined
}

/**
 * Every key under which the two containers may differ, spelled as a Proxy would report it, or
 * `undefined` when that is no cheaper to tell than by looking at all of them.
 */
export function touchedKeys(before: unknown, after: unknown): unknown[] | undefined {
  const known = touched?.get(after)
  if (known && known.before === before) return known.keys
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined
  return noteTouched(before, after, changedIndexes(before, after))
}

function changedIndexes(before: unknown[], after: unknown[]): string[] {
  // V8 indexes a frozen array many times slower than it spreads one and indexes the copy.
  const old = [...before]
  const next = Object.isFrozen(after) ? [...after] : after
  const indexes: string[] = []
  const length = Math.max(old.length, next.length)
  for (let index = 0; index < length; index++) {
    if (!Object.is(old[index], next[index])) indexes.push(`${index}`)
  }
  return indexes
}
