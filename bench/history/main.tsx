import type { RunScene } from '../suite.ts'
import { LIBRARIES } from './libraries.ts'
import type { Options } from './scenes.ts'

declare const gc: () => void

const STEPS = 100

async function usedMegabytes(): Promise<number> {
  gc()
  // What the running task has touched is let go only after it.
  await new Promise((resolve) => setTimeout(resolve, 50))
  gc()
  return (
    (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize / 1e6
  )
}

function timeEach(task: (step: number) => void): number {
  const start = performance.now()
  for (let step = 0; step < STEPS; step++) task(step)
  return (performance.now() - start) / STEPS
}

const runScene: RunScene<Options> = async (library, options) => {
  const rows = Array.from({ length: options.rows }, (_, id) => ({ id, title: `Task ${id}` }))
  const app = LIBRARIES[library as keyof typeof LIBRARIES](rows)
  // One step first, so that the copy of the list that any edit makes is not counted as memory.
  app.rename(0, 'Edited')
  const expected = app.getRows().map(({ title }) => title)

  const before = await usedMegabytes()
  const commit = timeEach((step) => app.rename((step * 7919) % options.rows, `Edited ${step}`))
  const memory = (await usedMegabytes()) - before
  const undo = timeEach(app.undo)
  if (app.getRows().some(({ title }, at) => title !== expected[at])) {
    throw new Error(`${library} did not undo every step.`)
  }
  return { commit, undo, memory }
}

Object.assign(window, { runScene })
