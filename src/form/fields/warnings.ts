import { childOf, kindOf } from '../../values/containers.js'
import { joinPath, type Keys } from '../paths.js'

/** An input gives text unless it is told otherwise, whatever the field's type. */
export function warnOfText(keys: Keys, before: unknown, value: unknown): void {
  if (typeof value !== 'string' || !['number', 'boolean'].includes(typeof before)) return
  const fix = typeof before === 'number' ? 'Give useField { number: true }' : 'Spread checkbox()'
  console.warn(
    `truth-store: text replaced the ${typeof before} in the field "${joinPath(keys)}". ${fix}.`,
  )
}

function missingPaths(first: unknown, next: unknown, keys: Keys): string[] {
  if (kindOf(first) !== 'object' || kindOf(next) !== 'object') return []
  return Object.entries(first as object).flatMap(([key, value]) => {
    const inner = [...keys, key]
    if (Object.hasOwn(next as object, key)) return missingPaths(value, childOf(next, key), inner)
    return value === undefined ? [] : [joinPath(inner)]
  })
}

/** Only a warning, since leaving a field out is right where it is optional. */
export function warnOfMissing(
  initialValues: unknown,
  next: unknown,
  caller: 'reset' | 'rebase',
): void {
  const paths = missingPaths(initialValues, next, [])
  if (paths.length === 0) return
  const others = caller === 'reset' ? 'values' : 'baseline'
  console.warn(
    `truth-store: ${caller} replaces all the values, so it dropped ${paths.join(', ')}. To keep them, pass { ...form.${others}.state, ...changes }; to drop one on purpose, give it as undefined.`,
  )
}
