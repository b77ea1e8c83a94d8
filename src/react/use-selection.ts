import React from 'react'
import { checkedFor, isSameResult, NONE, Selection, Subscription } from '../core/bindings.js'
import type { Equals, Readable } from '../core/index.js'
import { checkSelection } from './check-arguments.js'
import { useExternalStore } from './use-external-store.js'

/** What every hook reads through. `selector` runs on each render, unless `deps` hold it and `equals`. */
export function useSelection<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals?: Equals<V> | null,
  deps?: React.DependencyList | null,
): V {
  const latest = React.useRef<Subscription<T, V>>(undefined)
  const { subscription, read, readInitial } = React.useMemo(
    () => bind(latest, source, selector, equals ?? isSameResult),
    // Not a spread, whose array keeps spare room for as long as the component lives.
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller's deps stand for the rest
    (deps ? ([source] as unknown[]).concat(deps) : undefined) as React.DependencyList,
  )
  subscription.noteRender()
  return useExternalStore(subscription.subscribe, read, readInitial)
}

interface Binding<T, V> {
  readonly subscription: Subscription<T, V>
  read(): V
  readInitial(): V
}

function bind<T, V>(
  latest: { current: Subscription<T, V> | undefined },
  source: Readable<T>,
  selector: (state: T) => V,
  equals: Equals<V>,
): Binding<T, V> {
  if (process.env.NODE_ENV !== 'production') {
    checkSelection(source, selector, equals)
    selector = checkedFor(source, selector)
  }
  const earlier = latest.current
  const selection = new Selection(selector, equals, earlier ? earlier.kept : NONE)
  // Safe in a discarded render: the mounted component at worst subscribes again when it next renders.
  const subscription =
    earlier?.source === source ? earlier : (latest.current = new Subscription<T, V>(source))
  return {
    subscription,
    read: () => subscription.read(selection, source.getState()),
    readInitial: () => subscription.read(selection, source.getInitialState()),
  }
}
