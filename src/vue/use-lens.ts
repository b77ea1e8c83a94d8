import { customRef, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import type { Store } from '../core/index.js'
import { expectFunction } from '../core/truth-error.js'
import { nameAfter } from './name-after.js'
import { toPlainData } from './plain-data.js'
import { useSelection } from './use-selection.js'
import { withoutTracking } from './without-tracking.js'

/**
 * A writable ref of the place that `selector` names, or of a whole store or lens, for `v-model`.
 * Each assignment is a commit. While the place is gone, it reads `undefined`.
 *
 * @example
 * const name = useLens(store, (s) => s.user.name)
 * name.value = 'Bo'
 */
export function useLens<T>(store: MaybeRefOrGetter<Store<T>>): Ref<T>
export function useLens<T, V>(store: MaybeRefOrGetter<Store<T>>, selector: (state: T) => V): Ref<V>
export function useLens<T>(
  store: MaybeRefOrGetter<Store<T>>,
  selector: (state: T) => unknown = (state) => state,
): Ref<unknown> {
  expectFunction(withoutTracking(() => toValue(store))?.set, "a store's set")
  expectFunction(selector, 'a selector')

  const readPlace = (state: T): unknown => {
    try {
      return selector(state)
    } catch {
      return undefined
    }
  }
  if (process.env.NODE_ENV !== 'production') nameAfter(readPlace, selector)

  const get = useSelection(store, readPlace, Object.is)
  const set = (value: unknown): void => {
    // Tracked, so that an effect which assigns a reactive object runs again when that changes.
    const plain = toPlainData(value)
    withoutTracking(() => toValue(store).set(selector, plain))
  }
  return customRef(() => ({ get, set }))
}
