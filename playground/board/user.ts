import { createStore, type Readable, type Store } from 'truth-store'
import { createHistory, type UndoHistory } from 'truth-store/history'
import { syncWithYjs } from 'truth-store/yjs'
import { Awareness } from 'y-protocols/awareness'
import * as Y from 'yjs'
import { defaults, type Board } from './board-state'
import type { Network } from './networks'
import { sharePresence } from './presence'

interface Presence {
  name: string
  /** The id of the card that has the focus. */
  editing: string | null
}

interface State {
  board: Board
  me: Presence
  isOnline: boolean
  isConnected: boolean
}

export interface User {
  name: string
  store: Store<State>
  board: Store<Board>
  others: Readable<Record<string, Presence>>
  history: UndoHistory
}

/** All that one browser would have. `board` is in the document, and `me` in the awareness. */
export function createUser(name: string, network: Network): User {
  const store = createStore<State>({
    board: defaults,
    me: { name, editing: null },
    isOnline: true,
    isConnected: false,
  })
  const board = store.storeFor((s) => s.board)
  const doc = new Y.Doc()
  syncWithYjs(board, doc, { text: ['notes', 'cards.*.title'] })

  const awareness = new Awareness(doc)
  const me = store.storeFor((s) => s.me)
  const { others } = sharePresence(me, awareness)

  const setOnline = network(awareness, name, (isConnected) => store.update({ isConnected }))
  store.watch((s) => s.isOnline, setOnline)
  setOnline(true)

  const history = createHistory(board, { groupMs: 500 })
  return { name, store, board, others, history }
}
