import { createStore, derive, type Readable } from 'truth-store'
import { createHistory, record, replay } from 'truth-store/history'
import type { Log, LogEntry, Patch, UndoHistory } from 'truth-store/history'
import { useStore } from 'truth-store/react'
import { typeOf } from './expect-type'

interface State {
  count: number
  user: { name: string }
}
const store = createStore<State>({ count: 0, user: { name: '' } })
const count = derive(store, (s) => s.count)

const history = createHistory(store, { limit: 5, skip: (change) => change.origin === 'server' })
typeOf(history).is<UndoHistory>()
typeOf(history.status).is<Readable<{ readonly canUndo: boolean; readonly canRedo: boolean }>>()
createHistory(store.storeFor((s) => s.user.name))
// @ts-expect-error A derived value cannot be written, so it cannot be undone.
createHistory(count)
// @ts-expect-error A duration is a number.
createHistory(store, { groupMs: '500' })

const log = record(store)
typeOf(log).is<Log<State>>()
typeOf(record(count).initial).is<number>()
typeOf(useStore(log, ({ entries }) => entries)).is<readonly LogEntry[]>()
typeOf(log.entries[0]!.patches).is<readonly Patch[]>()
// @ts-expect-error The entries are read-only.
log.entries.pop()

typeOf(replay(log.initial, log.entries, 2)).is<State>()
replay(store.state, [{ patches: [{ op: 'remove', path: '/count' }] }])
// @ts-expect-error It takes the entries, not the log.
replay(log.initial, log)
