import { store, tally } from './store'

const WORK_PER_FRAME_MS = 12

/**
 * The store records a selector once its useless runs have paid for that. This makes the commits
 * that a few minutes of use would, and returns the stop function.
 */
export function warmUp(onDone: () => void): () => void {
  let frame = requestAnimationFrame(function step() {
    const end = performance.now() + WORK_PER_FRAME_MS
    do {
      const runs = tally.selectorRuns
      store.update((s) => s.warmUps++)
      // Development builds run every selector whatever the index knows.
      if (tally.selectorRuns === runs || process.env.NODE_ENV !== 'production') return onDone()
    } while (performance.now() < end)
    frame = requestAnimationFrame(step)
  })
  return () => cancelAnimationFrame(frame)
}
