import type { Sample } from './suite.ts'

const FIRST_UPDATES = 30
const PHASE_MS = 700

export function time(task: () => void, repeats = 1): number {
  const start = performance.now()
  for (let count = 0; count < repeats; count++) task()
  return performance.now() - start
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** Updates for a fixed time, and returns the mean in microseconds. */
function repeat(update: () => void): number {
  let [elapsed, count] = [0, 0]
  while (elapsed < PHASE_MS || count < FIRST_UPDATES) {
    elapsed += time(update, 10)
    count += 10
  }
  return (elapsed * 1000) / count
}

/** The first phase is not counted: it lets the compiler and the heap reach their working state. */
export function steadyState(update: () => void): Sample {
  repeat(update)
  return { update: repeat(update) }
}

/** Times `mount` and the first runs of the update that it returns, with no warm-up. */
export function coldStart(mount: () => () => void): Sample {
  const start = performance.now()
  const update = mount()
  const updates = Array.from({ length: FIRST_UPDATES }, () => time(update))
  return { total: performance.now() - start, slowest: Math.max(...updates) }
}
