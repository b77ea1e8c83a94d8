import { enqueue } from '../core/bindings.js'

type Subscribe = (onChange: () => void) => () => void

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. Telling them in the order they mounted lets a list drop a deleted
 * row before that row renders.
 */
export function parentsFirst(subscribe: Subscribe, mountedAt: number): Subscribe {
  return (onChange) => {
    let isMounted = true
    const stop = subscribe(() => enqueue(() => isMounted && onChange(), { rank: mountedAt }))
    return () => {
      isMounted = false
      stop()
    }
  }
}
