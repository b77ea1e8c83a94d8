import { createRoot } from 'react-dom/client'
import { createStore } from 'truth-store'
import { useStore } from 'truth-store/react'
import { syncWithYjs } from 'truth-store/yjs'
import { IndexeddbPersistence } from 'y-indexeddb'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'

const query = new URLSearchParams(location.search)
const store = createStore({ notes: 'middle', rows: [{ id: 'a' }, { id: 'b' }] })
const doc = new Y.Doc()
const saved = new IndexeddbPersistence(query.get('user'), doc)
const provider = new WebsocketProvider(`ws://127.0.0.1:${query.get('port')}`, 'room', doc, {
  disableBc: true,
  maxBackoffTime: 200,
})
syncWithYjs(store, doc, { text: ['notes'] })

function Notes() {
  const notes = useStore(store, (s) => s.notes)
  return (
    <textarea value={notes} onChange={(event) => store.update({ notes: event.target.value })} />
  )
}

createRoot(document.getElementById('root')).render(<Notes />)
Object.assign(window, { store, saved, provider })
