import React from 'react'
import { nameAfter, NONE, standInBehind, Selection, type Latest } from '../core/bindings.js'
import { shallowEqual, type Equals, type Readable } from '../core/index.js'
import { expectFunction, expectReadable } from '../values/expect.js'
import { useExternalStore } from './use-external-store.js'

const THREW = {}

/** The subscription behind every hook. `selector` and `equals` are held until `deps` change. */
export function useSelection<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals?: Equals<V> | null,
  deps?: React.DependencyList | null,
): V {
  const latest = React.useRef<V | typeof NONE>(NONE)
  // Each closure gets a subscription of its own, made only if its render is committed. So a render
  // that React discards cannot change what the mounted component listens to.
  const { subscribe, read, readInitial } = React.useMemo(
    () => bind(source, selector, equals ?? shallowEqual, latest),
    // Not a spread, whose array keeps spare room for as long as the component lives.
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller's deps stand for the rest
    deps ? ([source] as unknown[]).concat(deps) : [source, selector, equals],
  )
  return useExternalStore(subscribe, read, readInitial)
}

interface Binding<V> {
  subscribe(onChange: () => void): () => void
  read(): V
  readInitial(): V
}

function bind<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals: Equals<V>,
  latest: Latest<V>,
): Binding<V> {
  expectReadable(source, 'useStore')
  expectFunction(selector, 'a selector')
  expectFunction(
    equals,
    'equals',
    process.env.NODE_ENV !== 'production' && 'Pass one such as deepEqual, or leave it out.',
  )
  const selection = new Selection(selector, equals, latest)

  let last: unknown = NONE

  // A row's selector may throw because its item was just deleted. The error is left for the
  // render to meet, which never comes if the parent drops the row.
  const guarded = (state: T): unknown => {
    try {
      if (last === NONE) return (last = selection.run(state))
      // Most runs give what the last one gave, and are spared the cache.
      const result = selector(state)
      return result === last || standInBehind(state)
        ? result
        : (last = selection.remember(state, result))
    } catch {
      return THREW
    }
  }
  if (process.env.NODE_ENV !== 'production') nameAfter(guarded, selector)

  return {
    subscribe: (onChange) => source.watch(guarded, onChange, Object.is),
    read: () => selection.read(source.getState()),
    readInitial: () => selection.read(source.getInitialState()),
  }
}
