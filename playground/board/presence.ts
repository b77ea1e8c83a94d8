import { createStore, deepEqual, type Readable } from 'truth-store'
import type { Awareness } from 'y-protocols/awareness'

type Presence<T> = { others: Readable<Record<string, T>>; stop: () => void }

/** Tells the room the state of `mine`. `others` holds everyone else's, by client id. */
export function sharePresence<T>(mine: Readable<T>, awareness: Awareness): Presence<T> {
  const others = createStore<Record<string, T>>({})
  const send = (state: T | null): void => awareness.setLocalStateField('presence', state)
  const receive = (): void => {
    const all: Record<string, T> = {}
    for (const [id, { presence }] of awareness.getStates()) {
      if (id !== awareness.clientID && presence != null) all[id] = presence as T
    }
    if (!deepEqual(all, others.state)) others.replace(all)
  }
  const unsubscribe = mine.subscribe(send)
  awareness.on('change', receive)
  send(mine.state)
  receive()
  const stop = (): void => {
    unsubscribe()
    awareness.off('change', receive)
    send(null)
  }
  return { others, stop }
}
