import { effectScope, ReactiveEffect } from 'vue'

/** An effect that collects what `task` reads, runs only when asked, and lasts until it is stopped. */
export function manualEffect<R>(task: () => R): ReactiveEffect<R> {
  // It has a scope of its own, or the current scope would keep it in memory until it ends.
  const effect = effectScope(true).run(() => new ReactiveEffect(task)) as ReactiveEffect<R>
  effect.pause()
  return effect
}

/** Runs `task` so that the running Vue effect does not come to depend on what it reads. */
export function withoutTracking<R>(task: () => R): R {
  // Vue does not export `pauseTracking`, so the task runs in a throwaway effect.
  const effect = manualEffect(task)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}
