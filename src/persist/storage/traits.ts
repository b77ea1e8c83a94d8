// What is known of our own storages, beyond their three methods.
import type { PersistStorage } from '../types.js'

const ordered = /* @__PURE__ */ new WeakSet<PersistStorage>()
const blocked = /* @__PURE__ */ new WeakSet<PersistStorage>()

/** Vouches that only this browser writes to `storage`, and that calls land in the order made. */
export function markOrdered(storage: PersistStorage): void {
  ordered.add(storage)
}

export function isOrdered(storage: PersistStorage): boolean {
  return ordered.has(storage)
}

/** Notes that the browser has turned out to forbid `storage`, so that it is empty and stays so. */
export function markBlocked(storage: PersistStorage): void {
  blocked.add(storage)
}

export function isBlocked(storage: PersistStorage): boolean {
  return blocked.has(storage)
}
