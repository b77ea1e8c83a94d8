import { TruthError } from '../core/index.js'

export function expectMethod(store: unknown, method: string, need: string): void {
  if (typeof (store as Record<string, unknown> | undefined)?.[method] !== 'function') {
    throw new TruthError('INVALID_ARGUMENT', `${need}. Pass the store, not its state.`)
  }
}

export function expectCount(value: number, name: string): void {
  if (!(value >= 0 && (Number.isInteger(value) || value === Infinity))) {
    throw new TruthError(
      'INVALID_ARGUMENT',
      `${name} must be a whole number from 0 up, or Infinity, not ${describe(value)}.`,
    )
  }
}

export function expectDuration(value: number, name: string): void {
  if (!(typeof value === 'number' && value >= 0)) {
    throw new TruthError(
      'INVALID_ARGUMENT',
      `${name} must be a number of milliseconds from 0 up, not ${describe(value)}.`,
    )
  }
}

function describe(value: unknown): string {
  return typeof value === 'number' ? String(value) : typeof value
}
