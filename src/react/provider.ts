import React from 'react'
import { expectReadable } from '../values/expect.js'
import { Truth, type Readable } from '../core/index.js'
import { fault } from '../values/truth-error.js'

/**
 * A Provider takes a `store`, an `initialState` or neither.
 *
 * @example
 * const props: ProviderProps<State, Store<State>> = { initialState }
 */
export type ProviderProps<T, S> = { children?: React.ReactNode } & (
  { store?: S; initialState?: undefined } | { store?: undefined; initialState?: T }
)

/** A new store of the same class as `model`, so that a subclass keeps its methods. */
function createLike<T, S extends Readable<T>>(model: S, initialState: T): S {
  const Class = (model instanceof Truth ? model.constructor : Truth) as new (initial: T) => S
  const store = new Class(initialState)
  if (Class.length > 1 || !Object.is(store.getInitialState(), initialState)) {
    throw fault(
      'INVALID_ARGUMENT',
      `Provider cannot make a ${Class.name} from initialState`,
      process.env.NODE_ENV !== 'production' &&
        `${Class.name}'s constructor must take the state alone. Give Provider a store.`,
    )
  }
  return store
}

/**
 * React DevTools inspects a component by calling it again, and needs it to read the same contexts as
 * its last render did. It sets this global before the renderer loads, which may be after `createTruth`.
 */
function isInspectable(): boolean {
  return '__REACT_DEVTOOLS_GLOBAL_HOOK__' in globalThis
}

/** Makes the Provider, and the hook that finds the nearest one's store. */
export function createProvider<T, S extends Readable<T>>(
  defaultStore: S,
): [Provider: React.FC<ProviderProps<T, S>>, useTruthStore: () => S] {
  const context = React.createContext(defaultStore)
  let isNeeded: boolean | undefined

  function Provider({ store, initialState, children }: ProviderProps<T, S>): React.ReactElement {
    if (process.env.NODE_ENV !== 'production' && store != null) {
      expectReadable(store, "Provider's store")
    }
    isNeeded = true
    const own = React.useRef<S>(undefined)
    if (!store && initialState !== undefined) {
      own.current ??= createLike<T, S>(defaultStore, initialState)
    }
    const value = store ?? own.current ?? defaultStore
    return React.createElement(context.Provider, { value }, children)
  }

  // A component that reads a context costs React some work whenever a sibling renders. Until a Provider
  // has rendered none can be above, and React 19's `use` may be called conditionally.
  function useIfNeeded(): S {
    isNeeded ??= isInspectable()
    return isNeeded ? React.use(context) : defaultStore
  }
  const useAlways = (): S => React.useContext(context)
  return [Provider, 'use' in React ? useIfNeeded : useAlways]
}
