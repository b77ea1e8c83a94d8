import type { Readable } from '../../core/index.js'
import { engineOf } from '../engine.js'
import type { AnyPath } from '../path-types.js'
import { errorIdOf, parsePattern, type Keys } from '../paths.js'
import type { FieldError, Form } from '../types.js'

interface ErrorDisplay {
  readonly errors: Readable<readonly FieldError[]>
  readonly attributes: { id: string | undefined; 'aria-live': 'polite' }
  textOf(error: FieldError): string
}

/** What an error display shows: one field's messages, or for a pattern a summary with labels. */
export function errorDisplay(form: unknown, path: AnyPath = ''): ErrorDisplay {
  const { id } = engineOf(form)
  const pattern = parsePattern(path)
  const isSummary = pattern.some((step) => typeof step !== 'string')
  return {
    errors: (form as Form<unknown>).errors(path),
    attributes: {
      id: isSummary ? undefined : errorIdOf(id, pattern as Keys),
      'aria-live': 'polite',
    },
    textOf: ({ label, message }) => (isSummary && label ? `${label}: ${message}` : message),
  }
}
