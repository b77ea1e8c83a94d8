import React from 'react'
import { enqueue, tick } from '../core/bindings.js'
import { useCommitEffect } from './use-commit-effect.js'

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. React's shim would so render a deleted row before its list drops it.
 * This tells components in the order they mounted.
 */
function useInReact17<V>(subscribe: (onChange: () => void) => () => void, read: () => V): V {
  const value = read()
  const [mountedAt] = React.useState(tick)
  const [, render] = React.useState<object>()
  useCommitEffect(() => {
    let isShown = true
    const check = (): void => {
      try {
        if (!isShown || Object.is(read(), value)) return
      } catch {
        // The render meets the error again.
      }
      render({})
    }
    const stop = subscribe(() => enqueue(check, { rank: mountedAt }))
    // The store may have changed since the render.
    check()
    return () => {
      isShown = false
      stop()
    }
  }, [subscribe, value])
  return value
}

export const useExternalStore: typeof React.useSyncExternalStore =
  React.useSyncExternalStore ?? useInReact17
