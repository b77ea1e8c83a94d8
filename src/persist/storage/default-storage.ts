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
    // Under jsdom on Node 25 it is an object without methods.
    return isInPage() && typeof window.localStorage.getItem === 'function'
      ? window.localStorage
      : NO_STORAGE
  } catch {
    // A blocked frame throws when the property is read.
    return NO_STORAGE
  }
}

/** React Native has a window and no document. A server has neither, and is right not to save. */
export function warnIfNative(key: string): void {
  if (typeof window === 'undefined' || isInPage()) return
  console.warn(
    `truth-store: nothing is saved under "${key}", as there is no localStorage or IndexedDB here. Pass persist a storage, such as AsyncStorage.`,
  )
}
