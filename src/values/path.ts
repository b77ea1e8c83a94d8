import { childOf, isObject } from './containers.js'

/** The keys that lead to a place. A Map's key can be any value. */
export type Path = readonly unknown[]

export function readPath(state: unknown, path: Path): unknown {
  return path.reduce(childOf, state)
}

/** A path as code would spell it: `todos[3].done`. */
export function formatPath(path: Path): string {
  const steps = path.map((key) => {
    const text = isObject(key) ? '{…}' : String(key)
    return /^[a-z_$][\w$]*$/i.test(text) ? `.${text}` : `[${text}]`
  })
  return steps.join('').replace(/^\./, '') || 'the state'
}
