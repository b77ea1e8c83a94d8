import type { PersistStorage } from '../types.js'
import { NO_STORAGE } from './default-storage.js'
import { isBlocked, markBlocked, markOrdered } from './traits.js'

const DATABASE = 'truth-store'
const TABLE = 'texts'

/**
 * A storage in the browser's IndexedDB, for more than localStorage's few megabytes. It is
 * asynchronous, so the data arrives after `persist` returns.
 *
 * @example
 * const saved = persist(store, { key: 'app', storage: indexedDbStorage() })
 * await saved.ready
 */
export function indexedDbStorage(): PersistStorage {
  let database: IDBDatabase | undefined
  let opening: Promise<IDBDatabase | undefined> | undefined
  let hasConnected = false

  const storage: PersistStorage = {
    getItem: (key) => transact<string | undefined>('readonly', (table) => table.get(key)),
    setItem: (key, text) => transact('readwrite', (table) => table.put(text, key)),
    removeItem: (key) => transact('readwrite', (table) => table.delete(key)),
  }

  /** Gives no connection if the browser forbids one. */
  function connect(): Promise<IDBDatabase | undefined> {
    const onOpened = (connection: IDBDatabase): IDBDatabase => {
      hasConnected = true
      connection.onversionchange = connection.onclose = () => disconnect(connection)
      return (database = connection)
    }
    const onFailed = (error: DOMException): undefined => {
      // Data that was being saved must not quietly stop being saved.
      if (hasConnected || !isRefusal(error)) throw error
      markBlocked(storage)
    }
    return (opening ??= openDatabase()
      .then(onOpened, onFailed)
      .finally(() => (opening = undefined)))
  }

  function disconnect(connection: IDBDatabase): void {
    connection.close()
    if (database === connection) database = undefined
  }

  async function transact<R>(
    mode: IDBTransactionMode,
    ask: (table: IDBObjectStore) => IDBRequest<R>,
  ): Promise<R | undefined> {
    // Once connected nothing is awaited first, so a page that is closing still starts its write.
    const connection = database ?? (!isBlocked(storage) && (await connect()))
    if (!connection) return undefined
    try {
      const transaction = connection.transaction(TABLE, mode, { durability: 'strict' })
      const request = ask(transaction.objectStore(TABLE))
      // Left to commit by itself, a transaction waits for its page. It is abandoned if the page
      // closes, and holds up other tabs while the page is frozen or shows an alert.
      transaction.commit?.()
      return await (mode === 'readonly' ? resultOf(request) : endOf(transaction))
    } catch (error) {
      // Safari does not close a connection that it has lost, but fails all that is done with it.
      disconnect(connection)
      throw error
    }
  }

  try {
    // The first call to the storage meets the same failure, and reports it.
    connect().catch(() => {})
  } catch {
    // A server has no IndexedDB, and a blocked frame may not open it.
    return NO_STORAGE
  }
  markOrdered(storage)
  return storage
}

function openDatabase(version?: number): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE, version)
  const hasTable = (): boolean => request.result.objectStoreNames.contains(TABLE)
  request.onupgradeneeded = () => hasTable() || request.result.createObjectStore(TABLE)
  return resultOf(request).then((connection) => {
    if (hasTable()) return connection
    // Other code made the database, and only a new version can add to it.
    connection.close()
    return openDatabase(connection.version + 1)
  })
}

/** Chromium reads a large value from a file, and has it only after its transaction has completed. */
function resultOf<R>(request: IDBRequest<R>): Promise<R> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
    request.transaction?.addEventListener('abort', ({ target }) =>
      reject((target as IDBTransaction).error),
    )
  })
}

function endOf(transaction: IDBTransaction): Promise<undefined> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(undefined)
    transaction.onabort = () => reject(transaction.error)
  })
}

/** Chromium's error for blocked site data differs from that for a faulty disk only in its message. */
function isRefusal(error: DOMException | null): boolean {
  return error?.name === 'SecurityError' || /denied permission/.test(error?.message ?? '')
}
