import { customRef, type MaybeRefOrGetter, type Ref } from 'vue'
import { TruthError, type Equals, type Readable } from '../core/index.js'
import { identity, isSameResult } from '../core/bindings.js'
import { useSelection } from './use-selection.js'

/**
 * A read-only ref of any store, lens or derived value. It follows the reactive values that the
 * selector uses, and stops listening with the current scope.
 *
 * @example
 * const props = defineProps<{ index: number }>()
 * const title = useStore(store, (s) => s.todos[props.index].title)
 */
export function useStore<T>(
  source: MaybeRefOrGetter<Readable<T>>,
  selector?: null,
  equals?: Equals<T> | null,
): Readonly<Ref<T>>
export function useStore<T, V>(
  source: MaybeRefOrGetter<Readable<T>>,
  selector: (state: T) => V,
  equals?: Equals<V> | null,
): Readonly<Ref<V>>
export function useStore<T>(
  source: MaybeRefOrGetter<Readable<T>>,
  selector?: ((state: T) => unknown) | null,
  equals?: Equals<unknown> | null,
): Readonly<Ref<unknown>> {
  const get = useSelection(source, selector ?? identity, equals ?? isSameResult)
  return customRef(() => ({ get, set: refuseWrite }))
}

function refuseWrite(): never {
  throw new TruthError(
    'READ_ONLY',
    'cannot assign to a ref made by useStore. Update the store, or make the ref with useLens.',
  )
}
