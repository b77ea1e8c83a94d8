import { joinPath, type Keys } from '../paths.js'

/** An input gives text unless it is told otherwise, whatever the field's type. */
export function warnOfText(keys: Keys, before: unknown, value: unknown): void {
  if (typeof value !== 'string' || !['number', 'boolean'].includes(typeof before)) return
  const fix = typeof before === 'number' ? 'Give useField { number: true }' : 'Spread checkbox()'
  console.warn(
    `truth-store: text replaced the ${typeof before} in the field "${joinPath(keys)}". ${fix}.`,
  )
}
