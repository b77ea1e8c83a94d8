import { IndexeddbPersistence } from 'y-indexeddb'
import {
  applyAwarenessUpdate,
  encodeAwarenessUpdate,
  removeAwarenessStates,
  type Awareness,
} from 'y-protocols/awareness'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'

/** Joins a user's awareness and its document to the others', and returns their switch. */
export type Network = (
  awareness: Awareness,
  user: string,
  onStatus: (isConnected: boolean) => void,
) => (isOnline: boolean) => void

/** Passes updates between the users of this page. */
export function inPage(): Network {
  const online = new Set<Awareness>()
  const peersOf = (me: Awareness): Awareness[] =>
    online.has(me) ? [...online].filter((other) => other !== me) : []

  function introduce(from: Awareness, to: Awareness): void {
    Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), online)
    renew(from)
  }

  return (me, _, onStatus) => {
    me.doc.on('update', (update, origin) => {
      if (origin === online) return
      for (const other of peersOf(me)) Y.applyUpdate(other.doc, update, online)
    })
    me.on('update', (_: unknown, origin: unknown) => {
      if (origin === online) return
      const update = encodeAwarenessUpdate(me, [me.clientID])
      for (const other of peersOf(me)) applyAwarenessUpdate(other, update, online)
    })
    return (isOnline) => {
      if (isOnline) online.add(me)
      const meetOrPart = isOnline
        ? introduce
        : (from: Awareness, to: Awareness) => removeAwarenessStates(to, [from.clientID], online)
      for (const other of peersOf(me)) {
        meetOrPart(me, other)
        meetOrPart(other, me)
      }
      if (!isOnline) online.delete(me)
      onStatus(isOnline)
    }
  }
}

/** Goes through a server, and keeps each user's document in IndexedDB. */
export function onServer(url: string): Network {
  return (awareness, user, onStatus) => {
    const { doc } = awareness
    new IndexeddbPersistence(`board:${user}`, doc)
    // Without `disableBc` the panes would reach each other past the server.
    const options = { awareness, connect: false, disableBc: true }
    const provider = new WebsocketProvider(url, 'board', doc, options)
    provider.on('status', ({ status }) => {
      if (status === 'connected') renew(awareness)
      onStatus(status === 'connected')
    })
    return (isOnline) => (isOnline ? provider.connect() : provider.disconnect())
  }
}

/** Sends a user's presence as new. Peers that saw the user leave ignore a state they had before. */
function renew(awareness: Awareness): void {
  awareness.setLocalState(awareness.getLocalState())
}
