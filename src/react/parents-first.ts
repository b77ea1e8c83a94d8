import { enqueue } from '../core/bindings.js'

export type Subscribe = (onChange: () => void) => () => void

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. A deleted row would so render before its list drops it. This tells
 * components in the order they mounted.
 */
export function parentsFirst(subscribe: Subscribe, mountedAt: number): Subscribe {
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
