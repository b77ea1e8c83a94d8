import { customRef, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { expectFunction, expectStore } from '../values/expect.js'
import type { Store } from '../core/index.js'
import { identity, nameAfter, readPlace, type Selector } from '../core/bindings.js'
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
export function useLens<T>(store: MaybeRefOrGetter<Store<T>>, selector?: null): Ref<T>
export function useLens<T, V>(store: MaybeRefOrGetter<Store<T>>, selector: (state: T) => V): Ref<V>
export function useLens<T>(
  store: MaybeRefOrGetter<Store<T>>,
  place?: ((state: T) => unknown) | null,
): Ref<unknown> {
  const selector = place ?? identity<T>
  expectStore(
    withoutTracking(() => toValue(store)),
    'useLens',
  )
  expectFunction(selector, 'a selector')

  const read = (state: T): unknown => readPlace(state, selector as Selector)
  if (process.env.NODE_ENV !== 'production') nameAfter(read, selector)

  const get = useSelection(store, read, Object.is)
  const set = (value: unknown): void => {
    // Tracked, so that an effect which assigns a reactive object runs again when that changes.
    const plain = toPlainData(value)
    withoutTracking(() => toValue(store).set(selector, plain))
  }
  return customRef(() => ({ get, set }))
}
