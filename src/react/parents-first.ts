import { enqueue } from '../core/watching/commit-queue.js'

type Subscribe = (onChange: () => void) => () => void

const pending = new Map<() => void, number>()

function flush(): void {
  for (const [onChange] of [...pending].sort((a, b) => a[1] - b[1])) {
    if (pending.delete(onChange)) onChange()
  }
}

/**
 * Outside its own event handlers, React 17 renders each component the moment it is told, and
 * children subscribe first. Telling them in the order they mounted lets a list drop a deleted
 * row before that row renders.
 */
export function parentsFirst(subscribe: Subscribe, mountedAt: number): Subscribe {
  return (onChange) => {
    const stop = subscribe(() => {
      pending.set(onChange, mountedAt)
      enqueue(flush)
    })
    return () => {
      pending.delete(onChange)
      stop()
    }
  }
}
