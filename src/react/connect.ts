import React from 'react'
import { shallowEqual } from '../values/shallow-equal.js'
import type { Readable, Store, Update } from '../core/index.js'
import { nameAfter } from '../core/bindings.js'
import { checkConnect } from './check-arguments.js'
import type { AnyComponent } from './connect-types.js'
import { useSelection } from './use-selection.js'

/** `value`, or the previous one while they are shallowly equal. */
function useStable<V>(value: V): V {
  const previous = React.useRef(value)
  // Safe in a discarded render: whatever is kept here is returned only when it is equal.
  if (!shallowEqual(previous.current, value)) previous.current = value
  return previous.current
}

export function connect<T, S extends Readable<T>>(
  useTruthStore: () => S,
  component: AnyComponent & { displayName?: string },
  mapState?: ((state: T, ownProps: object) => object) | null,
  mapUpdate?: ((update: Update<T>, ownProps: object, store: S) => object) | null,
): React.NamedExoticComponent<object> {
  if (process.env.NODE_ENV !== 'production') checkConnect(component, mapState, mapUpdate)
  const Connected = React.forwardRef((givenProps: object, ref) => {
    const store = useTruthStore()
    const ownProps = useStable(givenProps)
    const select = (state: T): object | undefined => mapState?.(state, ownProps)
    if (process.env.NODE_ENV !== 'production' && mapState) nameAfter(select, mapState)
    // `mapState` is fixed for this component, so the hook runs on every render or on none.
    // eslint-disable-next-line react-hooks/rules-of-hooks
    const stateProps = mapState && useSelection(store, select, null, [ownProps])
    const callbacks = React.useMemo(
      () => mapUpdate?.((store as Readable<T> as Store<T>).update, ownProps, store),
      [store, ownProps],
    )
    const props = useStable({ ...ownProps, ...stateProps, ...callbacks, ...(ref && { ref }) })
    return React.useMemo(() => React.createElement(component, props), [props])
  })
  if (process.env.NODE_ENV !== 'production') {
    Connected.displayName = `connect(${component.displayName || component.name || 'Component'})`
  }
  return React.memo(Connected)
}
