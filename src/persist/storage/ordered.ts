import { runSteps, type Steps } from '../steps.js'
import type { PersistStorage } from '../types.js'

const ordered = /* @__PURE__ */ new WeakSet<PersistStorage>()

/** Vouches that only this browser writes to `storage`, and that calls land in the order made. */
export function markOrdered(storage: PersistStorage): PersistStorage {
  ordered.add(storage)
  return storage
}

export function isOrdered(storage: PersistStorage): boolean {
  return ordered.has(storage)
}

/** Keeps other tabs from coming between a read and its write, where the browser has locks. */
export function* exclusively(storage: PersistStorage, key: string, steps: Steps): Steps {
  const locks = isOrdered(storage) && globalThis.navigator?.locks
  if (!locks) return yield* steps

  let hasBegun = false
  try {
    yield locks.request(`truth-store:${key}`, () => {
      hasBegun = true
      return runSteps(steps)
    })
  } catch (error) {
    if (hasBegun) throw error
    yield* steps
  }
}
