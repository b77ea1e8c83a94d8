import type React from 'react'
import type { Equals, Store, Update } from '../core/types.js'
import { expectFunction } from '../values/expect.js'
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
    <V>(selector: (state: T) => V, equals?: Equals<V>): V
    <V>(selector: (state: T) => V, deps: React.DependencyList | undefined, equals?: Equals<V>): V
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
 * Makes the hooks, `connect` and an optional `Provider` for a store.
 *
 * @example
 * const { useTruthSelector, useTruthUpdate } = createTruth(createStore({ count: 0 }))
 */
export function createTruth<T, S extends Store<T> = Store<T>>(
  store: S & Store<T>,
): TruthBindings<T, S> {
  expectFunction(store?.update, 'store.update', 'Pass a store first.')
  const [Provider, useTruthStore] = createProvider<T, S>(store)

  function useTruthSelector<V>(
    selector: (state: T) => V,
    deps?: React.DependencyList | Equals<V>,
    equals?: Equals<V>,
  ): V {
    const hasEqualsOnly = typeof deps === 'function'
    return useSelection(
      useTruthStore(),
      selector,
      hasEqualsOnly ? deps : equals,
      hasEqualsOnly ? undefined : deps,
    )
  }

  return {
    Provider,
    useTruthSelector,
    useTruthUpdate: () => useTruthStore().update,
    useTruthLens: (selector) => usePlace(useTruthStore(), selector),
    useTruthStore,
    // The public type works out the remaining props; the implementation sees plain objects.
    connect: (connect<T, S>).bind(null, useTruthStore) as unknown as Connect<T, S>,
  }
}
