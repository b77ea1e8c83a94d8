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

/** Refuses an argument at the call that passed it, not at some later commit. */
export function expectFunction(value: unknown, role: string, fix = ''): void {
  if (typeof value !== 'function') {
    throw new TruthError(
      'INVALID_ARGUMENT',
      `${role} must be a function, not ${typeof value}. ${fix}`.trim(),
    )
  }
}
