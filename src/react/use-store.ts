import { identity } from '../core/bindings.js'
import type { Equals, Readable } from '../core/index.js'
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
export function useStore<T>(source: Readable<T>, selector?: null, equals?: Equals<T> | null): T
export function useStore<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals?: Equals<V> | null,
): V
export function useStore<T>(
  source: Readable<T>,
  selector?: ((state: T) => unknown) | null,
  equals?: Equals<unknown> | null,
): unknown {
  return useSelection(source, selector ?? identity, equals)
}
