import type React from 'react'
import type { Equals, Readable, Store, Update } from '../core/index.js'
import { expectNoSelector, expectReadable, expectStore } from '../values/expect.js'
import { checkSelectorOptions } from './check-arguments.js'
import type { Connect } from './connect-types.js'
import { connect } from './connect.js'
import { createProvider, type ProviderProps } from './provider.js'
import { usePlace } from './use-place.js'
import { useSelection } from './use-selection.js'

/**
 * What `createTruth` returns: hooks and components that know one state type.
 *
 * @example
 * export const truth: TruthBindings<State> = createTruth(store)
 */
export interface TruthBindings<T, S = Store<T>> {
  /**
   * Optional. Gives a subtree another `store`, or one of its own made from `initialState`.
   *
   * @example
   * <Provider initialState={data}><App /></Provider>
   */
  Provider: React.FC<ProviderProps<T, S>>
  /**
   * Reads from the state, and renders again when the result changes. With `deps`, the selector
   * and `equals` are held until those change.
   *
   * @example
   * const title = useTruthSelector((s) => s.todos[index].title)
   */
  useTruthSelector: {
    <V>(selector: (state: T) => V, equals?: Equals<V> | null): V
    <V>(
      selector: (state: T) => V,
      deps: React.DependencyList | null | undefined,
      equals?: Equals<V> | null,
    ): V
  }
  /**
   * The store's `update`, which is stable and does not subscribe.
   *
   * @example
   * const update = useTruthUpdate()
   */
  useTruthUpdate: () => Update<T>
  /**
   * `useState` on a place in the store.
   *
   * @example
   * const [name, setName] = useTruthLens((s) => s.user.name)
   */
  useTruthLens: <V>(selector: (state: T) => V) => [V, React.Dispatch<React.SetStateAction<V>>]
  /**
   * The nearest Provider's store, or the default one. It does not subscribe.
   *
   * @example
   * const { reset } = useTruthStore()
   */
  useTruthStore: () => S
  /**
   * Supplies a component's props from the store. Either map may be `null`.
   *
   * @example
   * const ConnectedMenu = connect(
   *   Menu,
   *   (s) => ({ open: s.open }),
   *   (update) => ({ close: () => update({ open: false }) }),
   * )
   */
  connect: Connect<T, S>
}

/**
 * Makes the hooks, `connect` and an optional `Provider` for a store. A derived value, which may join
 * several stores, gets those that only read.
 *
 * @example
 * const { useTruthSelector, useTruthUpdate } = createTruth(createStore({ count: 0 }))
 */
export function createTruth<T>(derived: Readable<T> & { update?: undefined }): Pick<
  TruthBindings<T, Readable<T>>,
  'Provider' | 'useTruthSelector' | 'useTruthStore'
> & {
  connect: Connect<T, Readable<T>, never>
}
export function createTruth<T, S extends Store<T> = Store<T>>(
  store: S & Store<T>,
): TruthBindings<T, S>
export function createTruth<T>(source: Readable<T>): object {
  if (process.env.NODE_ENV !== 'production') expectReadable(source, 'createTruth')
  const [Provider, useTruthStore] = createProvider<T, Readable<T>>(source)

  function useTruthSelector<V>(
    selector: (state: T) => V,
    deps?: React.DependencyList | Equals<V> | null,
    equals?: Equals<V> | null,
  ): V {
    if (typeof deps === 'function' && equals == null) [deps, equals] = [null, deps]
    if (process.env.NODE_ENV !== 'production') checkSelectorOptions(deps)
    return useSelection(useTruthStore(), selector, equals, deps as unknown[] | undefined)
  }

  function useWritable(): Store<T> {
    const store = useTruthStore()
    if (process.env.NODE_ENV !== 'production') expectStore(store, 'a hook that writes')
    return store as Store<T>
  }

  return {
    Provider,
    useTruthSelector,
    useTruthUpdate(mistaken?: unknown) {
      if (process.env.NODE_ENV !== 'production') expectNoSelector(mistaken, 'useTruthUpdate')
      return useWritable().update
    },
    useTruthLens: <V>(selector: (state: T) => V) => usePlace(useWritable(), selector),
    useTruthStore(mistaken?: unknown) {
      if (process.env.NODE_ENV !== 'production') expectNoSelector(mistaken, 'useTruthStore')
      return useTruthStore()
    },
    connect: (connect<T, Readable<T>>).bind(null, useTruthStore),
  }
}
