import { effectScope, ReactiveEffect } from 'vue'

/** Runs `task` so that the running Vue effect does not come to depend on what it reads. */
export function withoutTracking<R>(task: () => R): R {
  // Vue does not export `pauseTracking`, so a passing effect takes the reads. Its detached scope
  // keeps it out of the list that the current scope would hold until it stops.
  const effect = effectScope(true).run(() => new ReactiveEffect(task)) as ReactiveEffect<R>
  effect.scheduler = () => {}
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}
