// A React 17 app imports this once, before it renders: `import 'truth-store/react/17'`.
import React from 'react'
import { useSyncExternalStore } from 'use-sync-external-store/shim'
import { enqueue, tick } from '../../core/bindings.js'
import { supplyExternalStoreHook } from '../use-external-store.js'

type Subscribe = (onChange: () => void) => () => void

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. A deleted row would so render before its list drops it. This tells
 * components in the order they mounted.
 */
function parentsFirst(subscribe: Subscribe, mountedAt: number): Subscribe {
  return (onChange) => {
    let isSubscribed = true
    const tell = (): unknown => isSubscribed && onChange()
    const stop = subscribe(() => enqueue(tell, { rank: mountedAt }))
    return () => {
      isSubscribed = false
      stop()
    }
  }
}

function useInReact17<V>(subscribe: Subscribe, read: () => V): V {
  const [mountedAt] = React.useState(tick)
  const inOrder = React.useMemo(() => parentsFirst(subscribe, mountedAt), [subscribe, mountedAt])
  return useSyncExternalStore(inOrder, read)
}

supplyExternalStoreHook(useInReact17)
