import { createStore } from 'truth-store'
import { persist, type PersistStorage } from 'truth-store/persist'
import { createJSONStorage, persist as zustandPersist, type StateStorage } from 'zustand/middleware'
import { createStore as createZustand } from 'zustand/vanilla'

export interface Row {
  id: string
  title: string
  done: boolean
  tags: string[]
}

export interface App {
  getRows(): Row[]
  setRows(rows: Row[]): void
  /** Resolves once the storage has every edit. */
  flush(): Promise<unknown>
  stop(): void
}

/** Resolves once what the storage holds is in the store. */
type Open = (storage: PersistStorage) => Promise<App>

const openOurs: Open = async (storage) => {
  const store = createStore({ rows: [] as Row[] })
  const { ready, flush, stop } = persist(store, { key: 'bench', storage })
  await ready
  return { getRows: () => store.state.rows, setRows: (rows) => store.update({ rows }), flush, stop }
}

const openZustand: Open = async (storage) => {
  let lastWrite: unknown
  const watched = {
    getItem: (key) => storage.getItem(key),
    setItem: (key, text) => (lastWrite = storage.setItem(key, text)),
    removeItem: (key) => storage.removeItem(key),
  } satisfies PersistStorage as StateStorage

  const store = createZustand(
    zustandPersist(() => ({ rows: [] as Row[] }), {
      name: 'bench',
      storage: createJSONStorage(() => watched),
      skipHydration: true,
    }),
  )
  await store.persist.rehydrate()
  return {
    getRows: () => store.getState().rows,
    setRows: (rows) => void store.setState({ rows }),
    flush: () => Promise.resolve(lastWrite),
    stop() {},
  }
}

export const LIBRARIES = { 'truth-store': openOurs, Zustand: openZustand }
