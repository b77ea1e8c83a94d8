import { resultsAgree } from './record-reads.js'
import type { Watcher } from './watcher-list.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

const wrapped = /* @__PURE__ */ new WeakMap<object, object>()
/** By text, since a hook makes a new closure of the same selector on each render. */
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Makes a warning about `wrapper` name the user's `selector`. */
export function nameAfter(wrapper: object, selector: object): void {
  wrapped.set(wrapper, wrapped.get(selector) ?? selector)
}

/** Runs the selectors that this commit would skip, and returns those that had news. */
export function findMisses(watchers: Set<Watcher>, state: unknown): Watcher[] {
  const misses = [...watchers].filter((watcher) => watcher.filedAt && hasNews(watcher, state))
  for (const { selector } of misses) {
    const named = (wrapped.get(selector) ?? selector) as () => unknown
    const source = String(named)
    const seen = warned.get(watchers) ?? new Set()
    if (seen.has(source)) continue
    warned.set(watchers, seen.add(source))
    console.warn(
      `truth-store: the selector ${named.name && `${named.name} `}\`${source}\` changed its result, though none of its recorded paths did. A production build would miss this. If it reads something outside the state, or compares objects by identity, wrap it in untracked().`,
    )
  }
  return misses
}

function hasNews({ selector, equals, value }: Watcher, state: unknown): boolean {
  try {
    const next = selector(state)
    return !equals(value, next) && !resultsAgree(value, next)
  } catch {
    return true
  }
}
