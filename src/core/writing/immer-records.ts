import { current, isModified, original, type Immer } from 'immer'
import { isObject, type Fields } from '../../values/containers.js'

// Immer keeps a private record for each draft. The names of its fields differ between Immer's builds,
// so this file finds a field by what it holds.

function fieldsOf(draft: unknown): unknown[] {
  return Object.values((draft as Fields)[Symbol.for('immer-state')] ?? {})
}

/** Immer's record of the `produce` call that made `draft`, if that was a call of `immer`. */
export function scopeOf(draft: unknown, immer: Immer): object | undefined {
  return fieldsOf(draft)
    .filter(isObject)
    .find((field) => Object.values(field).includes(immer))
}

/**
 * The rows that a list's draft holds now, for reading only. Reading the draft itself would make a draft
 * of each row, and `current` copies every row that was edited or added.
 */
export function rowsOf(draft: unknown[]): readonly unknown[] {
  const base = original(draft)
  if (!isModified(draft)) return base
  // Immer's only other array is one of callbacks.
  const isWorkingCopy = (field: unknown): field is unknown[] =>
    field !== base &&
    field !== draft &&
    Array.isArray(field) &&
    field.length === draft.length &&
    typeof field[0] !== 'function'
  return fieldsOf(draft).find(isWorkingCopy) ?? current(draft)
}
