import * as Y from 'yjs'

/** A new document with the content of these, as a server or a reload would have it. */
export function copyOf(...docs) {
  const copy = new Y.Doc()
  for (const doc of docs) Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc))
  return copy
}

/** The updates that are made in `doc` from now on, without those that are sent to it. */
export function writesTo(doc) {
  const writes = []
  doc.on('update', (update, origin) => origin !== 'network' && writes.push(update))
  return writes
}

export const bytesOf = (doc) => Buffer.from(Y.encodeStateAsUpdate(doc))

/** Makes each reading of the clock a second later than the last, as between people. */
export function slowDown() {
  let now = 1e12
  jest.spyOn(Date, 'now').mockImplementation(() => (now += 1000))
}
