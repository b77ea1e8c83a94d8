import type { Steps } from '../steps.js'
import type { PersistStorage } from '../types.js'
import { isOrdered } from './traits.js'

/** How long a tab waits for the lock before it takes the lock away from its holder. */
export const LONGEST_WAIT_MS = 2000

/** Keeps other tabs from coming between a read and its write, where the browser has Web Locks. */
export class Lock {
  readonly #locks: LockManager | undefined
  readonly #name: string
  #turn: AbortController | undefined

  constructor(storage: PersistStorage, key: string) {
    this.#locks = isOrdered(storage) ? globalThis.navigator?.locks : undefined
    this.#name = `truth-store:${key}`
  }

  /** Runs `steps` with the lock if it is to be had, and otherwise without. */
  *hold(steps: Steps): Steps {
    if (!this.#locks) return yield* steps
    this.#turn = new AbortController()
    try {
      yield take(this.#locks, this.#name, this.#turn.signal)
      yield* steps
    } finally {
      this.release()
    }
  }

  /** Gives up the lock, or the wait for it. The steps go on without. */
  release(): void {
    this.#turn?.abort()
  }
}

/** Resolves when the wait is over, however it ended. The lock is held until `signal` aborts. */
function take(locks: LockManager, name: string, signal: AbortSignal): Promise<void> {
  const released = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()))
  let timer: ReturnType<typeof setTimeout>
  return new Promise<void>((goAhead) => {
    const request = (options: LockOptions): void => {
      const onGranted = (): Promise<void> => {
        goAhead()
        return released
      }
      locks.request(name, options, onGranted).catch(() => goAhead())
    }
    request({ signal })
    // The holder may be showing an alert. Stealing spares the next write the same wait.
    timer = setTimeout(() => request({ steal: true }), LONGEST_WAIT_MS)
  }).finally(() => clearTimeout(timer))
}
