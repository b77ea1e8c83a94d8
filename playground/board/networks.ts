import { IndexeddbPersistence } from 'y-indexeddb'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'

/** Joins a document to the others, and returns its switch. */
export type Network = (
  doc: Y.Doc,
  user: string,
  onStatus: (isConnected: boolean) => void,
) => (isOnline: boolean) => void

/** Passes updates between the documents of this page. */
export function inPage(): Network {
  const online = new Set<Y.Doc>()
  const send = (from: Y.Doc, to: Y.Doc): void =>
    Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)), online)

  return (doc, _, onStatus) => {
    doc.on('update', (update, origin) => {
      if (origin === online || !online.has(doc)) return
      for (const other of online) if (other !== doc) Y.applyUpdate(other, update, online)
    })
    return (isOnline) => {
      online.delete(doc)
      if (isOnline) {
        for (const other of online) {
          send(doc, other)
          send(other, doc)
        }
        online.add(doc)
      }
      onStatus(isOnline)
    }
  }
}

/** Goes through a server, and keeps each user's document in IndexedDB. */
export function onServer(url: string): Network {
  return (doc, user, onStatus) => {
    new IndexeddbPersistence(`board:${user}`, doc)
    // Without `disableBc` the panes would reach each other past the server.
    const provider = new WebsocketProvider(url, 'board', doc, { connect: false, disableBc: true })
    provider.on('status', ({ status }) => onStatus(status === 'connected'))
    return (isOnline) => (isOnline ? provider.connect() : provider.disconnect())
  }
}
