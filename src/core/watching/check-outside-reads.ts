import { warnOnce } from './selector-warnings.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

/** The selector that is running. `getState` takes no argument that could tell it so. */
let running: object | undefined

/** Runs `task` as the work of `selector`, or of none if it may read what it likes. */
export function runAs<R>(selector: object | undefined, task: () => R): R {
  const outer = running
  running = selector
  try {
    return task()
  } finally {
    running = outer
  }
}

/** Reads `readable`, with a warning if a selector is doing so behind its watcher's back. */
export function checkOutsideRead<T>(readable: object, read: () => T): T {
  if (!running) return read()
  warnOnce(
    readable,
    running,
    'reads a store besides the state that it is given, and will not run again when that store changes. Give it both with derive([a, b], …), or select from a store that holds both parts.',
  )
  return runAs(undefined, read)
}
