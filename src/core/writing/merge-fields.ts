import { formatPath, type Path } from '../../values/path.js'
import { fault } from '../../values/truth-error.js'
import { childOf, hasChild, keysOf, kindOf, withFields } from '../../values/containers.js'
import type { Touched } from './touched.js'

/** `value` with the keys of `partial` laid over it, or `value` itself if they change nothing. */
export function mergeFields(
  value: unknown,
  partial: unknown,
  path: Path,
  touched: Touched,
): unknown {
  if (kindOf(value) !== 'object' || kindOf(partial) !== 'object') {
    throw fault(
      'CANNOT_MERGE',
      `${formatPath(path)} or what is merged into it is no plain object`,
      process.env.NODE_ENV !== 'production' &&
        `cannot merge into ${formatPath(path)}: both sides must be plain objects. Use replace or a recipe.`,
    )
  }
  const keys = keysOf(partial)
  const isSame = keys.every(
    (key) => hasChild(value, key) && Object.is(childOf(value, key), childOf(partial, key)),
  )
  if (isSame) return value
  const merged = withFields(value as object, partial as object)
  touched.set(merged, { before: value, keys })
  return merged
}
