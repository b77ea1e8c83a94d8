import React from 'react'
import { nameAfter, readPlace, type Selector } from '../core/bindings.js'
import type { Store } from '../core/index.js'
import { expectFunction } from '../values/expect.js'
import { useCommitEffect } from './use-commit-effect.js'
import { useSelection } from './use-selection.js'

/** `useState` on a place. The setter is stable, and writes where the committed render read. */
export function usePlace<T, V>(
  store: Store<T>,
  selector: (state: T) => V,
): [V, React.Dispatch<React.SetStateAction<V>>] {
  const read = (state: T): V => readPlace(state, selector as Selector) as V
  if (process.env.NODE_ENV !== 'production') {
    expectFunction(selector, 'a selector')
    nameAfter(read, selector)
  }
  const value = useSelection(store, read, Object.is)

  // The earliest effect there is, since a child's own effect may already call the setter.
  const useEarlyEffect = React.useInsertionEffect ?? useCommitEffect
  const committed = React.useRef(selector)
  useEarlyEffect(() => {
    committed.current = selector
  })

  const setValue = React.useCallback(
    (next: React.SetStateAction<V>): void => {
      const lens = store.storeFor(committed.current)
      // If the place is gone, the write throws before `n => n + 1` is called with an `undefined` it does not expect.
      if (typeof next === 'function') lens.update(((current: V) => current) as never)
      lens.replace(typeof next === 'function' ? (next as (previous: V) => V)(lens.state) : next)
    },
    [store],
  )
  return [value, setValue]
}
