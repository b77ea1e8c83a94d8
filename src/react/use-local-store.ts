import React from 'react'
import type { Readable } from '../core/index.js'
import { expectFunction, isReadable, refuseArgument } from '../values/expect.js'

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
  expectFunction(create, "useLocalStore's argument", 'Pass () => createStore(initial).')
  const [store] = React.useState(create)
  if (!isReadable(store)) refuseArgument("useLocalStore's function must return a store.")
  return store
}
