import { hasInjectionContext, inject, provide, type App, type InjectionKey, type Ref } from 'vue'
import { expectFunction, expectNoSelector, expectReadable, expectStore } from '../values/expect.js'
import { TruthError, type Equals, type Readable, type Store, type Update } from '../core/index.js'
import { currentComponent } from './current-component.js'
import { useLens } from './use-lens.js'
import { useStore } from './use-store.js'

/**
 * What `createTruth` returns: composables that know one state type.
 *
 * @example
 * export const truth: TruthBindings<State> = createTruth(store)
 */
export interface TruthBindings<T, S = Store<T>> {
  /**
   * Gives another store to the calling component and its subtree, or to all of `app`.
   *
   * @example
   * provideStore(createStore(data), app)
   */
  provideStore: (store: S, app?: App | null) => void
  /**
   * The nearest provided store, or the default one. It does not subscribe.
   *
   * @example
   * const { reset } = useTruthStore()
   */
  useTruthStore: () => S
  /**
   * `useStore` on that store.
   *
   * @example
   * const name = useTruthSelector((s) => s.user.name)
   */
  useTruthSelector: <V>(selector: (state: T) => V, equals?: Equals<V> | null) => Readonly<Ref<V>>
  /**
   * `useLens` on that store.
   *
   * @example
   * const name = useTruthLens((s) => s.user.name)
   */
  useTruthLens: <V>(selector: (state: T) => V) => Ref<V>
  /**
   * That store's `update`.
   *
   * @example
   * const update = useTruthUpdate()
   */
  useTruthUpdate: () => Update<T>
}

/**
 * Makes composables for a store, which a subtree, a test or a server request can replace. A
 * derived value, which may join several stores, gets those that only read.
 *
 * @example
 * const { provideStore, useTruthSelector } = createTruth(createStore({ count: 0 }))
 */
export function createTruth<T>(
  derived: Readable<T> & { update?: undefined },
): Omit<TruthBindings<T, Readable<T>>, 'useTruthLens' | 'useTruthUpdate'>
export function createTruth<T, S extends Store<T> = Store<T>>(
  defaultStore: S & Store<T>,
): TruthBindings<T, S>
export function createTruth<T, S extends Store<T>>(defaultStore: S): TruthBindings<T, S> {
  expectReadable(defaultStore, 'createTruth')
  const expectAlike = 'update' in defaultStore ? expectStore : expectReadable
  const key: InjectionKey<S> = Symbol('truth-store')
  // Vue's `inject` does not see what the same component provided.
  const ownStores = new WeakMap<object, S>()

  function provideStore(store: S, app?: App | null): void {
    expectAlike(store, 'provideStore')
    if (app != null) expectFunction(app.provide, 'app.provide', 'Pass what createApp returned.')
    if (app) return void app.provide(key, store)
    const component = currentComponent()
    if (!component) throw outsideSetup('provideStore', 'or pass the app as its second argument')
    ownStores.set(component, store)
    provide(key, store)
  }

  function useTruthStore(mistaken?: unknown): S {
    expectNoSelector(mistaken, 'useTruthStore')
    // Falling back to the default store here could show one request another's data.
    if (!hasInjectionContext())
      throw outsideSetup('a useTruth composable', 'or use the store itself')
    const component = currentComponent()
    return (component && ownStores.get(component)) ?? inject<S>(key, defaultStore)
  }

  return {
    provideStore,
    useTruthStore,
    useTruthSelector: (selector, equals) => useStore(useTruthStore(), selector, equals),
    useTruthLens: (selector) => useLens(useTruthStore(), selector),
    useTruthUpdate(mistaken?: unknown) {
      expectNoSelector(mistaken, 'useTruthUpdate')
      const store = useTruthStore()
      expectStore(store, 'useTruthUpdate')
      return store.update
    },
  }
}

function outsideSetup(caller: string, otherFix: string): TruthError {
  return new TruthError(
    'OUTSIDE_SETUP',
    `${caller} was called outside a component's setup. Call it there, before any await, ${otherFix}.`,
  )
}
