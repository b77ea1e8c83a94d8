import type { Sample } from './suite.ts'

const FIRST_UPDATES = 30
const FEWEST_UPDATES = 10
const PHASE_MS = 1000
const HALF_FRAME_MS = 8

export function time(task: () => void, repeats = 1): number {
  const start = performance.now()
  for (let count = 0; count < repeats; count++) task()
  return performance.now() - start
}

/**
 * How many milliseconds the page's main thread has worked so far, on anything. Only Chromium says,
 * through its driver; elsewhere this is 0.
 */
export function busyTime(): Promise<number> {
  return (window as { readBusyTime?: () => Promise<number> }).readBusyTime?.() ?? Promise.resolve(0)
}

/** How long a person looks at a page before the first edit, and after the last. */
export const LOOK_MS = 1000

/** Makes edits at a person's pace, and returns the time of each in microseconds once idle work is done. */
export async function editAtLeisure(
  edit: (count: number) => void,
  pace = { count: 15, betweenMs: 100 },
): Promise<number[]> {
  const times: number[] = []
  for (let count = 1; count <= pace.count; count++) {
    times.push(1000 * time(() => edit(count)))
    await pause(pace.betweenMs)
  }
  await pause(LOOK_MS)
  return times
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** Updates for half of each frame, and returns the main thread's time per update in microseconds. */
async function repeat(update: () => unknown): Promise<number> {
  const busyBefore = await busyTime()
  const end = performance.now() + PHASE_MS
  let count = 0
  while (performance.now() < end || count < FEWEST_UPDATES) {
    const pauseAt = performance.now() + HALF_FRAME_MS
    for (; performance.now() < pauseAt; count++) await update()
    await pause(HALF_FRAME_MS)
  }
  return (((await busyTime()) - busyBefore) * 1000) / count
}

/** The first phase is not counted: it lets the compiler and the heap reach their working state. */
export async function steadyState(update: () => unknown): Promise<Sample> {
  await repeat(update)
  return { update: await repeat(update) }
}

/** Times `mount` and the first runs of the update that it returns, with no warm-up. */
export function coldStart(mount: () => () => void): Sample {
  const start = performance.now()
  const update = mount()
  const updates = Array.from({ length: FIRST_UPDATES }, () => time(update))
  return { total: performance.now() - start, slowest: Math.max(...updates) }
}
