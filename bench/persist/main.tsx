import { indexedDbStorage } from 'truth-store/persist'
import { median, type RunScene } from '../suite.ts'
import { LIBRARIES, type App, type Row } from './libraries.ts'
import type { Options } from './scenes.ts'

declare const gc: () => void

const REPEATS = 3
const BURST = 10

function createRows(megabytes: number): Row[] {
  const rows: Row[] = []
  for (let size = 0; size < megabytes * 1e6;) {
    const id = rows.length
    const title = `Task ${id}: ${Math.sin(id).toString(36)} and ${Math.cos(id).toString(36)}`
    const row = { id, title, done: id % 3 === 0, tags: [`list ${id % 50}`, `week ${id % 52}`] }
    size += JSON.stringify(row).length + 1
    rows.push(row)
  }
  return rows
}

async function time(task: () => Promise<unknown>): Promise<number> {
  const times: number[] = []
  for (let count = 0; count < REPEATS; count++) {
    gc()
    const start = performance.now()
    await task()
    times.push(performance.now() - start)
  }
  return median(times)
}

const runScene: RunScene<Options> = async (library, options) => {
  const open = LIBRARIES[library as keyof typeof LIBRARIES]
  const storage = options.storage === 'IndexedDB' ? indexedDbStorage() : localStorage
  const writer = await open(storage)
  let rows = createRows(options.megabytes)
  writer.setRows(rows)
  await writer.flush()

  let next = 0
  const saveEdits = (count: number) => (): Promise<unknown> => {
    for (const end = next + count; next < end; next++) {
      rows = rows.with(next, { ...(rows[next] as Row), title: `Edited ${next}` })
      writer.setRows(rows)
    }
    return writer.flush()
  }
  const save = await time(saveEdits(1))
  const burst = await time(saveEdits(BURST))
  writer.stop()

  const readers: App[] = []
  const load = await time(async () => readers.push(await open(storage)))
  const expected = JSON.stringify(rows)
  if (readers.some((reader) => JSON.stringify(reader.getRows()) !== expected)) {
    throw new Error(`${library} did not load what it saved.`)
  }
  return { save, burst, load }
}

Object.assign(window, { runScene })
