import type { Fields } from './containers.js'
import { warnOfOtherCopy } from './other-copies.js'
import { TruthError } from './truth-error.js'

/** Refuses an argument or option. `message` says what is wrong, and what to pass. */
export function refuseArgument(message: string, options?: { cause?: unknown }): never {
  throw new TruthError('INVALID_ARGUMENT', message, options)
}

/** For checks that run seldom: the message is built whether or not it is needed. */
export function expectThat(isMet: unknown, message: string): asserts isMet {
  if (!isMet) refuseArgument(message)
}

/** Refuses an argument at the call that passed it, not at some later commit. */
export function expectFunction(value: unknown, role: string, fix = ''): void {
  if (typeof value === 'function') return
  refuseArgument(`${role} must be a function, not ${typeof value}. ${fix}`.trim())
}

export function isReadable(value: unknown): boolean {
  const { getState, getInitialState, watch } = (value ?? {}) as Fields
  return (
    typeof getState === 'function' &&
    typeof getInitialState === 'function' &&
    typeof watch === 'function'
  )
}

export function expectReadable(value: unknown, caller: string): void {
  if (process.env.NODE_ENV !== 'production') warnOfOtherCopy(value, caller)
  if (isReadable(value)) return
  refuseArgument(
    process.env.NODE_ENV === 'production'
      ? `${caller} needs a store.`
      : `${caller} needs a store, a lens or a derived value. Pass the store itself, not its state or an object that holds it.`,
  )
}

export function expectStore(value: unknown, caller: string): void {
  if (process.env.NODE_ENV !== 'production') warnOfOtherCopy(value, caller)
  if (isReadable(value) && typeof (value as Fields).batch === 'function') return
  refuseArgument(
    `${caller} needs a store or a lens. Pass the store, not its state or a derived value.`,
  )
}

/** An option that was ignored could skip a check or a migration without a word. */
export function expectKnownOptions(
  options: object,
  known: string[],
  caller: string,
  hint = '',
): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  expectThat(
    unknown === undefined,
    `${caller} has no option ${unknown}, only ${known.join(', ')}. ${hint}`.trim(),
  )
}

export function expectCount(value: number, name: string): void {
  expectThat(
    value >= 0 && (Number.isInteger(value) || value === Infinity),
    `${name} must be a whole number from 0 up, or Infinity, not ${describe(value)}.`,
  )
}

/** Timers treat anything longer as no wait at all. */
const LONGEST_WAIT_MS = 2_147_483_647

export function expectDuration(value: number, name: string): void {
  expectThat(
    typeof value === 'number' && value >= 0 && value <= LONGEST_WAIT_MS,
    `${name} must be a number of milliseconds from 0 to ${LONGEST_WAIT_MS}, not ${describe(value)}.`,
  )
}

function describe(value: unknown): string {
  return typeof value === 'number' ? String(value) : typeof value
}

/** For a hook that takes nothing, where another library's takes a selector. */
export function expectNoSelector(given: unknown, caller: string): void {
  expectThat(given == null, `${caller} takes no argument. To select a value, use useTruthSelector.`)
}
