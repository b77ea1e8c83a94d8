import { isSameResult } from './same-result.js'
import { warnOnce } from './selector-warnings.js'
import { isFiled, type Watcher } from './watcher.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

/** Runs the selectors that this commit would skip, and returns those that had news. */
export function findMisses(watchers: Set<Watcher>, state: unknown): Watcher[] {
  const misses = [...watchers].filter((watcher) => isFiled(watcher) && hasNews(watcher, state))
  for (const { selector } of misses) {
    warnOnce(
      watchers,
      selector,
      'changed its result, though none of its recorded paths did. A production build would miss this. If it reads something outside the state, or compares objects by identity, wrap it in untracked().',
    )
  }
  return misses
}

function hasNews({ selector, equals, value }: Watcher, state: unknown): boolean {
  try {
    const next = selector(state)
    return !equals(value, next) && !isSameResult(value, next)
  } catch {
    return true
  }
}
