import React from 'react'
import type { Readable } from '../core/types.js'

/**
 * Gives each instance of a component a store of its own. It does not subscribe; `useStore` does.
 *
 * @example
 * function Counter() {
 *   const store = useLocalStore(() => createStore({ count: 0 }))
 *   const count = useStore(store, (s) => s.count)
 *   return <button onClick={() => store.update((s) => s.count++)}>{count}</button>
 * }
 */
export function useLocalStore<S extends Readable<unknown>>(create: () => S): S {
  return React.useState(create)[0]
}
