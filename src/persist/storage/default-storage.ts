import type { PersistStorage } from '../types.js'

/** Stands in where there is nowhere to save. */
export const NO_STORAGE: PersistStorage = {
  getItem: () => null,
  setItem() {},
  removeItem() {},
}

/** A server may have a localStorage and a BroadcastChannel too, but all its requests share them. */
export function isInPage(): boolean {
  return typeof window !== 'undefined' && typeof document !== 'undefined'
}

export function defaultStorage(): PersistStorage {
  try {
    return (isInPage() && window.localStorage) || NO_STORAGE
  } catch {
    // A blocked frame throws when the property is read.
    return NO_STORAGE
  }
}
