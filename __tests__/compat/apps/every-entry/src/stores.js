import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { createHistory } from 'truth-store/history'
import { combineModels, defineModel } from 'truth-store/models'
import { persist } from 'truth-store/persist'
import { syncWithYjs } from 'truth-store/yjs'
import { applyUpdate, Doc } from 'yjs'

const days = defineModel({ state: new Set(), actions: { add: (set, day) => void set.add(day) } })
const { store, actions } = combineModels({ days }, { plugins: [devtools] })
const history = createHistory(store)

/** Hears of the days through Yjs alone. */
export const remote = createStore({ days: new Set() })
const [doc, remoteDoc] = [new Doc(), new Doc()]
doc.on('update', (update) => applyUpdate(remoteDoc, update))
syncWithYjs(store, doc)
syncWithYjs(remote, remoteDoc)

export const visits = createStore({ count: 0 })
const saved = persist(visits, { key: 'visits' })

/** Leaves one day, and saves one more visit. */
export function edit() {
  actions.days.add('Monday')
  actions.days.add('Tuesday')
  history.undo()
  visits.update((s) => s.count++)
  return saved.flush()
}
