import type { TruthError } from '../core/index.js'

export interface YjsOptions<T> {
  /** Tells apart several stores in one document. The default is `'state'`. */
  name?: string | undefined
  /** The strings that merge by character, as paths: `['notes', 'cards.*.title']`. */
  text?: readonly TextPath<T>[] | undefined
  /** Writes nothing to the document, not even defaults. An update to the store is taken back. */
  readOnly?: boolean | undefined
  /** Whether the state that others' edits lead to may be shown. Throwing means no. */
  validate?: ((state: unknown) => boolean) | undefined
  /** Hears of what could not be shared or shown. The default is `console.error`. */
  onError?: ((error: TruthError) => void) | undefined
}

/** The paths to the strings in `T`. Beyond six levels any path passes, so that recursion ends. */
type TextPath<T, Depth extends unknown[] = []> = unknown extends T
  ? string
  : Depth['length'] extends 6
    ? string
    : T extends string
      ? ''
      : T extends ReadonlyMap<unknown, infer Item>
        ? Under<'*', Item, Depth>
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? Under<'*', Item, Depth>
          : T extends Date | ((...args: never[]) => unknown)
            ? never
            : T extends object
              ? { [K in keyof T]-?: Under<StepFor<K>, T[K], Depth> }[keyof T]
              : never

type StepFor<K> = string extends K
  ? string
  : number extends K
    ? '*'
    : `${K & (string | number)}` | '*'

type Under<Step extends string, T, Depth extends unknown[]> =
  TextPath<T, [...Depth, 0]> extends infer Rest extends string
    ? string extends Rest
      ? Step | `${Step}.${string}`
      : Rest extends ''
        ? Step
        : `${Step}.${Rest}`
    : never
