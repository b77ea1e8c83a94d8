import { formatPath, type Path } from '../../values/path.js'
import { isDraft } from 'immer'
import { kindOf } from '../../values/containers.js'

/** Whether a recipe's result is a new object. Ask while its drafts are still live. */
export function isNewContainer(returned: unknown): boolean {
  return !isDraft(returned) && kindOf(returned) !== undefined && !Object.isFrozen(returned)
}

export function warnOfIgnoredReturn(): void {
  console.warn(
    'truth-store: a recipe changed nothing and returned a new object, which is ignored. Edit the draft, pass the object to update to merge it, or call replace.',
  )
}

export function warnOfKeptValue(setter: (value: unknown) => unknown, path: Path): void {
  if (setter.length > 0) return
  console.warn(
    `truth-store: the setter for ${formatPath(path)} returned undefined, which keeps the object. To clear it, return \`nothing\` or call set(selector, undefined).`,
  )
}

export function warnOfReactive(container: object): void {
  if (!Reflect.get(container, '__v_isReactive')) return
  console.warn(
    'truth-store: a Vue reactive object was stored, and is now frozen. Pass a copy, such as structuredClone(toRaw(object)).',
  )
}
