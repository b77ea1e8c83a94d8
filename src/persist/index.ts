export { indexedDbStorage } from './storage/indexed-db.js'
export { persist } from './persist.js'
export type { Persistence, PersistOptions, PersistStatus, PersistStorage } from './types.js'
