/**
 * The error that every entry point throws or reports. `code` is stable and listed in
 * `docs/errors.md`; the message gives the cause, the path and the fix.
 *
 * @example
 * try {
 *   store.set((s) => s.todos[3].done, true)
 * } catch (error) {
 *   if (error instanceof TruthError && error.code === 'MISSING_PLACE') showGoneNotice()
 * }
 */
export class TruthError extends Error {
  override readonly name: string = 'TruthError'
  readonly code: string

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/**
 * An error of the store's own. A production build gives the code and a short `cause`, and drops the
 * `explanation` with its fix, to keep the core small.
 */
export function fault(code: string, cause: string, explanation: string | false): TruthError {
  return new TruthError(code, explanation || `${code}: ${cause}`)
}
