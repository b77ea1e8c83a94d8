import { formatPath, type Path } from '../values/path.js'
import { TruthError } from '../values/truth-error.js'

export type Report = (error: TruthError) => void

export function unsharable(path: Path, reason: string): TruthError {
  return new TruthError(
    'UNSHARABLE_VALUE',
    `cannot share ${formatPath(path)}: ${reason}. It stays on this client. Keep plain data there, or keep it outside the shared part.`,
  )
}

export function malformed(key: string, cause: unknown): TruthError {
  return new TruthError(
    'CORRUPT_DATA',
    `the shared document's entry ${key.slice(0, 100)} is ignored: ${(cause as Error).message}. Find the client that wrote it.`,
    { cause },
  )
}

export function refused(cause?: unknown): TruthError {
  return new TruthError(
    'INVALID_DATA',
    "validate refused the shared document's data, so the state stays as it was. It is tried again at the next change.",
    { cause },
  )
}

export function newerFormat(format: number): TruthError {
  return new TruthError(
    'NEWER_VERSION',
    `syncing has stopped: the shared document has format ${format}, which a newer truth-store wrote. Reload to get the newer app.`,
  )
}

export function placeGone(): TruthError {
  return new TruthError(
    'MISSING_PLACE',
    'syncing waits: the shared value is undefined, as that of a lens whose place is gone. The document is left as it is. Put the value back, or stop syncing.',
  )
}

export function earlyConflict(state: unknown): TruthError {
  return new TruthError(
    'LOAD_CONFLICT',
    "the store was changed before syncWithYjs was called, and the shared document has other edits, which win. A change may be undone, such as the removal of a row. This error's cause is the state of that time. Call syncWithYjs before any update, pass the same Y.Doc to carry on after stop, and leave the shared part out of persist.",
    { cause: state },
  )
}

export function textConflict(path: Path, state: unknown): TruthError {
  return new TruthError(
    'LOAD_CONFLICT',
    `two clients wrote ${formatPath(path)} from different starting texts, which cannot merge, and one text gave way. This error's cause is the state with that text in it, so that the app can offer it.`,
    { cause: state },
  )
}

export function updatesDropped(state: unknown): TruthError {
  return new TruthError(
    'LOAD_CONFLICT',
    "the store's earlier updates are not written to this document, whose data replaces them. They belong to another document, look like a reset, or came before or after a read-only call. This error's cause is the state that had them. Update the store while it is synced, as an editor, with the document that should get the update.",
    { cause: state },
  )
}

export function warnOfCopiedRoom(): void {
  console.warn(
    'truth-store: the store was updated after it stopped syncing with another Y.Doc, so its whole state, with any data of that document, is written to this one. To change rooms, make no update between stop and syncWithYjs. To carry on in a room, pass the same Y.Doc. To copy on purpose, use a new store.',
  )
}

export function sharedId(key: string): TruthError {
  return new TruthError(
    'CORRUPT_DATA',
    `a text that was edited here has the same hash as the entry ${key.slice(0, 100)}. If that was edited too, the clients may differ for good. Start a fresh document from the state.`,
  )
}

export function persistedToo(): TruthError {
  return new TruthError(
    'ALSO_PERSISTED',
    "syncing has stopped: persist saves the shared part too, and a saved copy may be older than the others' edits. Leave that part out with pick, and save the document instead, as y-indexeddb does.",
  )
}
