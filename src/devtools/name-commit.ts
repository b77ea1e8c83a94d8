import type { Change } from '../core/index.js'
import { formatPath } from '../values/path.js'
import type { Difference } from '../values/diff/diff.js'

const MOST_PATHS = 3

/** A commit's label, or else the paths that it changed. */
export function nameCommit(change: Change, differences: () => Difference[]): string {
  if (change.label) return String(change.label)
  const all = differences()
  const named = new Set(all.slice(0, MOST_PATHS).map(({ path }) => formatPath(path)))
  const rest = all.length > MOST_PATHS ? ` and ${all.length - MOST_PATHS} more` : ''
  return [...named].join(', ') + rest || 'update'
}
