import { formatPath, type Path } from '../../../values/path.js'
import { TruthError } from '../../../values/truth-error.js'
import { locateDeadDraft } from '../edit-checks.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

/** How the engines word the use of a revoked Proxy, which is a TypeError. */
const REVOKED_PROXY =
  /proxy (that has|has already) been revoked|a revoked proxy|proxy handler is null/i
/** How Immer words that of a dead Map or Set. */
const REVOKED_COLLECTION = /^\[Immer\] Cannot use a proxy that has been revoked/

/**
 * `ESCAPED_DRAFT` if `error` came of touching a draft from an earlier recipe, and otherwise `error`.
 * Looking for such drafts beforehand would slow every edit. `edited` is what was being written at `path`.
 */
export function explainDeadDraft(error: unknown, path: Path, edited?: unknown): unknown {
  const wording = error instanceof TypeError ? REVOKED_PROXY : REVOKED_COLLECTION
  if (!wording.test((error as Error | undefined)?.message ?? '')) return error
  return new TruthError(
    'ESCAPED_DRAFT',
    `cannot update ${formatPath(locateDeadDraft(edited, path))} with a draft whose recipe has ended. A copy such as { ...draft } still holds drafts. To keep a value for later, use current(draft).`,
    { cause: error },
  )
}
