import { identity } from '../core/readables/base-readable.js'
import type { Equals, Readable } from '../core/types.js'
import { useSelection } from './use-selection.js'

/**
 * Reads any store, lens or derived value, and renders again when the selected value changes.
 *
 * @example
 * function Name() {
 *   const name = useStore(store, (s) => s.user.name)
 *   return <b>{name}</b>
 * }
 */
export function useStore<T>(source: Readable<T>, selector?: undefined, equals?: Equals<T>): T
export function useStore<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals?: Equals<V>,
): V
export function useStore<T>(
  source: Readable<T>,
  selector: (state: T) => unknown = identity,
  equals?: Equals<unknown>,
): unknown {
  return useSelection(source, selector, equals)
}
