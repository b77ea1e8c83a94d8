import type { PersistStorage } from '../types.js'
import { NO_STORAGE } from './default-storage.js'
import { markOrdered } from './ordered.js'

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
  let opening: Promise<IDBDatabase> | undefined

  function open(): Promise<IDBDatabase> {
    const request = indexedDB.open(DATABASE)
    return new Promise<IDBDatabase>((resolve, reject) => {
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE)
      request.onerror = () => reject(request.error)
      request.onsuccess = () => {
        database = request.result
        database.onversionchange = database.onclose = disconnect
        resolve(database)
      }
    }).finally(() => (opening = undefined))
  }

  function disconnect(): void {
    database?.close()
    database = undefined
  }

  async function transact<R>(
    mode: IDBTransactionMode,
    ask: (table: IDBObjectStore) => IDBRequest<R>,
  ): Promise<R> {
    // Once connected nothing is awaited first, so a page that is closing still starts its write.
    const connection = database ?? (await (opening ??= open()))
    try {
      const transaction = connection.transaction(TABLE, mode, { durability: 'strict' })
      const request = ask(transaction.objectStore(TABLE))
      // Left to commit by itself, a transaction is abandoned with its page.
      transaction.commit?.()
      return new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result)
        transaction.onabort = () => reject(transaction.error)
      })
    } catch (error) {
      disconnect()
      throw error
    }
  }

  try {
    opening = open()
    // The first call to the storage meets the same failure, and reports it.
    opening.catch(() => {})
  } catch {
    // A server has no IndexedDB, and a blocked frame may not open it.
    return NO_STORAGE
  }

  return markOrdered({
    getItem: (key) => transact<string | undefined>('readonly', (table) => table.get(key)),
    setItem: (key, text) => transact('readwrite', (table) => table.put(text, key)),
    removeItem: (key) => transact('readwrite', (table) => table.delete(key)),
  })
}
