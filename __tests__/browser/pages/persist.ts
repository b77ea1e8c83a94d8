import { createStore } from 'truth-store'
import { indexedDbStorage, persist } from 'truth-store/persist'

const query = new URLSearchParams(location.search)
const storage = query.get('storage') === 'IndexedDB' ? indexedDbStorage() : undefined
const store = createStore({ cells: {}, list: [], text: '' })
const errors = []

const saved = persist(store, {
  key: 'app',
  storage,
  version: Number(query.get('version')),
  throttleMs: Number(query.get('throttle') ?? 20),
  onError: (error) => errors.push(`${error.code} ${error.cause?.name ?? ''}`.trim()),
})
const phaseAtReturn = saved.status.state.phase
if (query.has('early')) store.update((s) => s.list.push('early'))

function openSecond() {
  const second = createStore(store.getInitialState())
  return { store: second, saved: persist(second, { key: 'app', storage }) }
}

Object.assign(window, { store, saved, errors, phaseAtReturn, storage, openSecond })
