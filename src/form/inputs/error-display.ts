import type { Readable } from '../../core/index.js'
import { expectThat } from '../../values/expect.js'
import { engineOf } from '../engine.js'
import { errorsView } from '../fields/errors-view.js'
import type { AnyPath } from '../path-types.js'
import { warnOfUnknownPaths } from '../path-warnings.js'
import { errorIdOf, parsePattern, type Keys } from '../paths.js'
import type { FieldError } from '../types.js'

interface ErrorDisplay {
  readonly errors: Readable<readonly FieldError[]>
  readonly attributes: { id: string | undefined; 'aria-live': 'polite' }
  textOf(error: FieldError): string
  /** Warns in development of a path that names no field. Call it once the inputs have mounted. */
  checkPaths(): void
  /** Call it after each render, and call its result before the next one or on unmounting. */
  rendered(region: Element | null, errors: readonly FieldError[]): () => void
}

/** What `ErrorMessage` shows: one field's messages, or a summary in which each has its label. */
export function errorDisplay(
  form: unknown,
  path: AnyPath | undefined,
  paths: readonly AnyPath[] | undefined,
): ErrorDisplay {
  const engine = engineOf(form)
  expectThat(
    paths == null || (Array.isArray(paths) && path == null),
    "ErrorMessage takes either one path, or an array of them as paths, such as ['name', 'city'].",
  )
  const given = paths ?? [path ?? '']
  const patterns = given.map(parsePattern)
  const isSummary = !!paths || patterns.flat().some((step) => typeof step !== 'string')
  return {
    errors: errorsView(engine.tree, patterns),
    attributes: {
      id: isSummary ? undefined : errorIdOf(engine.id, patterns[0] as Keys),
      'aria-live': 'polite',
    },
    textOf: ({ label, message }) => (isSummary && label ? `${label}: ${message}` : message),
    checkPaths() {
      if (process.env.NODE_ENV !== 'production') warnOfUnknownPaths(engine, given)
    },
    rendered(region, errors) {
      const { summaryIds } = engine
      if (isSummary && region) return summaryIds.add({ region, errors })
      // A field's own display takes its id from a summary, and leaves it to the summary again.
      summaryIds.update()
      return () => summaryIds.update()
    },
  }
}
