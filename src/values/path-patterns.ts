import { isObject } from './containers.js'
import { expectThat } from './expect.js'
import type { Path } from './path.js'

/** Paths in which the key `*` stands for any key or row. */
export type Patterns = readonly (readonly string[])[]

/** Reads an option such as `['notes', 'cards.*.title']`. The empty text names the whole state. */
export function readPatterns(paths: readonly string[], option: string): Patterns {
  expectThat(
    Array.isArray(paths) && paths.every((path) => typeof path === 'string'),
    `${option} must be a list of paths, such as ['notes', 'cards.*.title'].`,
  )
  return paths.map((path) => (path ? path.split('.') : []))
}

/** What is left of the patterns for the value at `path`. None is left where none can match. */
export function patternsAt(patterns: Patterns, path: Path): Patterns {
  const fits = (step: string | undefined, key: unknown): boolean =>
    step === '*' || (!isObject(key) && step === String(key))
  return patterns
    .filter((steps) => path.every((key, at) => fits(steps[at], key)))
    .map((steps) => steps.slice(path.length))
}

/** Whether a pattern names exactly the place at `path`. */
export function matchesPath(patterns: Patterns, path: Path): boolean {
  return patternsAt(patterns, path).some((steps) => steps.length === 0)
}
