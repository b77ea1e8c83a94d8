import { createStore } from 'truth-store'
import { indexedDbStorage, persist } from 'truth-store/persist'
import { digestOf, randomRows } from './random-rows'

/** Starts an app in a test page. It passes no handlers, so whatever goes wrong is on the console. */
export function startSavingApp() {
  const query = new URLSearchParams(location.search)
  const store = createStore({ rows: [], text: '' })
  const saved = persist(store, {
    key: 'app',
    storage: query.get('storage') === 'IndexedDB' ? indexedDbStorage() : undefined,
    throttleMs: Number(query.get('throttle') ?? 100),
  })
  const add = (id) => void store.update((s) => s.rows.push({ id }))
  const ids = () => store.state.rows.map((row) => row.id).sort()
  Object.assign(window, { store, saved, add, ids, digestOf, randomRows })
}
