import { formatPath, type Path } from '../../values/path.js'
import { fault } from '../../values/truth-error.js'
import { locateDeadDraft } from './edit-checks.js'

/** How the engines word the use of a revoked Proxy, and Immer that of a dead Map or Set (its error 3). */
const REVOKED = /proxy .*been revoked|revoked proxy|proxy handler is null|Immer.*nr: 3\b/i

/**
 * `ESCAPED_DRAFT` if `error` came of touching a draft from an earlier recipe, and otherwise `error`.
 * Looking for such drafts beforehand would slow every edit. `edited` is what was being written at `path`.
 */
export function explainDeadDraft(error: unknown, path: Path, edited?: unknown): unknown {
  if (!REVOKED.test((error as Error | undefined)?.message ?? '')) return error
  const explained = fault(
    'ESCAPED_DRAFT',
    `${formatPath(path)} was given a dead draft`,
    process.env.NODE_ENV !== 'production' &&
      `cannot update ${formatPath(locateDeadDraft(edited, path))} with a draft whose recipe has ended. A copy such as { ...draft } still holds drafts. To keep a value for later, use current(draft).`,
  )
  explained.cause = error
  return explained
}
