import { createStore, type Store } from 'truth-store'
import { createHistory, type UndoHistory } from 'truth-store/history'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { defaults, type Board } from './board-state'
import type { Network } from './networks'

interface State {
  board: Board
  isOnline: boolean
  isConnected: boolean
}

export interface User {
  name: string
  store: Store<State>
  board: Store<Board>
  history: UndoHistory
}

/** All that one browser would have. Only `board` is shared. */
export function createUser(name: string, network: Network): User {
  const store = createStore<State>({ board: defaults, isOnline: true, isConnected: false })
  const board = store.storeFor((s) => s.board)
  const doc = new Y.Doc()
  syncWithYjs(board, doc, { text: ['notes', 'cards.*.title'] })

  const setOnline = network(doc, name, (isConnected) => store.update({ isConnected }))
  store.watch((s) => s.isOnline, setOnline)
  setOnline(true)

  const history = createHistory(board, { groupMs: 500 })
  return { name, store, board, history }
}
