import React from 'react'
import { checkedFor, isSameResult, NONE, Selection, Subscription } from '../core/bindings.js'
import type { Equals, Readable } from '../core/index.js'
import { shallowEqual } from '../values/shallow-equal.js'
import { checkSelection } from './check-arguments.js'
import { useExternalStore } from './use-external-store.js'

class Hook<T, V> extends Subscription<T, V> {
  /** After a run with no news the selection is known to be on screen. To read it is quicker than to ask React. */
  protected override stillGives(value: unknown): boolean {
    try {
      return this.uselessRuns > 0 && Object.is(this.selection!.read(this.source.getState()), value)
    } catch {
      return false
    }
  }
}

/** The selection of one render, or of all the renders that have the same `deps`. */
class Rendered<T, V> extends Selection<T, V> {
  declare subscription: Subscription<T, V>
  declare deps: React.DependencyList | null | undefined
  // Bound methods, since each closure would be one more object for every commit to go through.
  readonly getSnapshot = this.readCurrent.bind(this)
  readonly getServerSnapshot = this.readInitial.bind(this)

  readCurrent(): V {
    return this.subscription.read(this, this.subscription.source.getState())
  }

  readInitial(): V {
    return this.subscription.read(this, this.subscription.source.getInitialState())
  }
}

/** What every hook reads through. `selector` runs on each render, unless `deps` hold it and `equals`. */
export function useSelection<T, V>(
  source: Readable<T>,
  selector: (state: T) => V,
  equals?: Equals<V> | null,
  deps?: React.DependencyList | null,
): V {
  equals ??= isSameResult
  if (process.env.NODE_ENV !== 'production') {
    checkSelection(source, selector, equals)
    selector = checkedFor(source, selector)
    // Fast Refresh empties every memo, and must let go of a held selector too.
    // eslint-disable-next-line react-hooks/rules-of-hooks -- a build has one mode
    const refreshes = React.useMemo(Object, [])
    deps &&= [refreshes, ...deps]
  }
  // What a discarded render leaves here costs at most one more run or a new subscription.
  const ref = React.useRef<Subscription<T, V>>(undefined)
  const earlier = ref.current
  const subscription = earlier?.source === source ? earlier : (ref.current = new Hook<T, V>(source))
  let rendered = subscription.selection as Rendered<T, V> | undefined
  if (!deps || !rendered || !shallowEqual(deps, rendered.deps)) {
    rendered = new Rendered(selector, equals, earlier ? earlier.kept : NONE)
    rendered.subscription = subscription
    rendered.deps = deps
  }
  subscription.noteRender()
  return useExternalStore(subscription.subscribe, rendered.getSnapshot, rendered.getServerSnapshot)
}
