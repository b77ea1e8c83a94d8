import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'

/** A store that is synced with a document of its own. `errors` holds what it reported. */
export function client(defaults, { id, before, doc = new Y.Doc(), ...options } = {}) {
  if (id !== undefined) doc.clientID = id
  const store = createStore(defaults)
  before?.(store)
  const errors = []
  const stop = syncWithYjs(store, doc, { onError: (error) => errors.push(error), ...options })
  return { store, doc, errors, stop, update: store.update }
}

/** Gives `to` what it lacks of `from`. */
export function send(from, to) {
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'network')
}

export function meet(...clients) {
  for (const other of clients.slice(1)) send(other, clients[0])
  for (const other of clients.slice(1)) send(clients[0], other)
}

/** Passes each update on at once, as a provider does. Returns the updates, as they are made. */
export function connect(a, b) {
  const sent = []
  meet(a, b)
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    from.doc.on('update', (update, origin) => {
      if (origin === 'network') return
      sent.push(update)
      Y.applyUpdate(to.doc, update, 'network')
    })
  }
  return sent
}

/**
 * Two clients make these edits apart, and meet. Yjs settles conflicts by client id, so this
 * returns the state that both reach for either order of ids.
 */
export function outcomes(defaults, editA, editB, options) {
  return [
    [1, 2],
    [2, 1],
  ].map((ids) => {
    const [a, b] = ids.map((id) => client(defaults, { id, ...options }))
    a.update(editA)
    b.update(editB)
    meet(a, b)
    expect(b.store.state).toEqual(a.store.state)
    expect([...a.errors, ...b.errors]).toEqual([])
    return a.store.state
  })
}

/** The same, where the order of ids must not matter. */
export function merged(...args) {
  const [first, second] = outcomes(...args)
  expect(second).toEqual(first)
  return first
}

export const idsOf = (rows) => rows.map((row) => row.id)
export const codesOf = (errors) => errors.map((error) => error.code)
