import { effectScope, ReactiveEffect } from 'vue'

/** Runs `task` so that the running Vue effect does not come to depend on what it reads. */
export function withoutTracking<R>(task: () => R): R {
  // Vue does not export `pauseTracking`, so the task runs in a throwaway effect that collects the reads.
  // That effect has a scope of its own, or the current scope would keep it in memory until it ends.
  const effect = effectScope(true).run(() => new ReactiveEffect(task)) as ReactiveEffect<R>
  effect.scheduler = () => {}
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}
