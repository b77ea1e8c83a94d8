import { createStore } from '../core/index.js'

/** Runs `task` once the commits made so far are announced. One queue serves all stores. */
export function afterQueued(task: () => void): void {
  const signal = createStore(false)
  signal.subscribe(task)
  signal.replace(true)
}
