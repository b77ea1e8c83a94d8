// A React 17 app imports this once, before it renders: `import 'truth-store/react/17'`.
import React from 'react'
import { useSyncExternalStore } from 'use-sync-external-store/shim'
import { enqueue, tick } from '../../core/bindings.js'
import { useCommitEffect } from '../use-commit-effect.js'
import { supplyExternalStoreHook } from '../use-external-store.js'

type Subscribe = (onChange: () => void) => () => void

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. A deleted row would so render before its list drops it. This tells
 * components in the order they mounted.
 */
function parentsFirst(
  subscribe: Subscribe,
  mountedAt: number,
  isCurrent: () => boolean,
): Subscribe {
  return (onChange) => {
    let isSubscribed = true
    const tell = (): unknown => isSubscribed && onChange()
    // The selector runs at once all the same, so that the store can time it.
    const stop = subscribe(() => isCurrent() || enqueue(tell, { rank: mountedAt }))
    return () => {
      isSubscribed = false
      stop()
    }
  }
}

function stillGives<V>(read: () => V, value: V): boolean {
  try {
    return Object.is(read(), value)
  } catch {
    return false
  }
}

function useInReact17<V>(subscribe: Subscribe, read: () => V): V {
  const [mountedAt] = React.useState(tick)
  const isCurrent = React.useRef((): boolean => false)
  const inOrder = React.useMemo(
    () => parentsFirst(subscribe, mountedAt, () => isCurrent.current()),
    [subscribe, mountedAt],
  )
  const value = useSyncExternalStore(inOrder, read)
  useCommitEffect(() => {
    isCurrent.current = () => stillGives(read, value)
  })
  return value
}

supplyExternalStoreHook(useInReact17)
