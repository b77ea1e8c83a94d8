import { indexedDbStorage, type PersistStorage } from 'truth-store/persist'
import { median, type RunScene } from '../suite.ts'
import { LIBRARIES, type App, type Row } from './libraries.ts'
import type { Options } from './scenes.ts'

declare const gc: () => void

const REPEATS = 3
const BURST = 10

function randomText(bytes: number): string {
  return btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(bytes))))
}

/** They are random, since a browser compresses what it can before it goes to the disk. */
function createRows(megabytes: number): Row[] {
  const rows: Row[] = []
  for (let size = 0; size < megabytes * 1e6;) {
    const tags = [randomText(6), randomText(6)]
    const row = {
      id: crypto.randomUUID(),
      title: randomText(36),
      done: rows.length % 3 === 0,
      tags,
    }
    size += JSON.stringify(row).length + 1
    rows.push(row)
  }
  return rows
}

async function time(task: () => Promise<unknown>, prepare?: () => unknown): Promise<number> {
  const times: number[] = []
  for (let count = 0; count < REPEATS; count++) {
    await prepare?.()
    gc()
    const start = performance.now()
    await task()
    times.push(performance.now() - start)
  }
  return median(times)
}

function memoryStorage(): PersistStorage {
  const texts = new Map<string, string>()
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      // Reading it makes the engine join a text that was built in pieces, as a real storage does.
      if (text.indexOf('\0') < 0) texts.set(key, text)
    },
    removeItem: (key) => texts.delete(key),
  }
}

const STORAGES = {
  memory: memoryStorage,
  localStorage: () => localStorage,
  IndexedDB: indexedDbStorage,
}

const runScene: RunScene<Options> = async (library, options) => {
  const open = LIBRARIES[library as keyof typeof LIBRARIES]
  const storage = STORAGES[options.storage]()
  let app = await open(storage)
  app.setRows(createRows(options.megabytes))
  await app.flush()

  let next = 0
  const saveEdits = (count: number) => (): Promise<unknown> => {
    for (const end = next + count; next < end; next++) {
      const rows = app.getRows()
      app.setRows(rows.with(next, { ...(rows[next] as Row), title: `Edited ${next}` }))
    }
    return app.flush()
  }
  const save = await time(saveEdits(1))
  const burst = await time(saveEdits(BURST))

  let expected = ''
  const close = (): void => {
    const found = JSON.stringify(app.getRows())
    if (found !== (expected ||= found)) throw new Error(`${library} did not load what it saved.`)
    app.stop()
  }
  const reopen = async (): Promise<App> => (app = await open(storage))
  const load = await time(reopen, close)
  close()
  const first = await time(saveEdits(1), () => (app.stop(), reopen()))
  return { save, burst, load, first }
}

Object.assign(window, { runScene })
