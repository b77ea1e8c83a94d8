import type { Settings } from './settings.js'
import { isInPage } from './storage/default-storage.js'
import { isOrdered } from './storage/ordered.js'

export interface PageEvents {
  /** The stored text may have changed. */
  onNews(): void
  /** The page was hidden, and may never run again. */
  onHide(): void
}

/** The link to the page's life cycle and to other tabs. On a server it does nothing. */
export class Tabs {
  readonly areFollowed: boolean
  /** Whether the page is being unloaded, or put in the back/forward cache. */
  isLeaving = false

  readonly #channel: BroadcastChannel | undefined
  readonly #removers: (() => void)[] = []
  #isClosed = false

  constructor({ key, storage }: Settings, { onNews, onHide }: PageEvents) {
    // A worker has no page, but shares IndexedDB with the tabs.
    this.areFollowed = isInPage() || (isOrdered(storage) && 'WorkerGlobalScope' in globalThis)
    if (this.areFollowed && typeof BroadcastChannel === 'function') {
      this.#channel = new BroadcastChannel(`truth-store:${key}`)
      this.#channel.onmessage = onNews
      // Under a simulated DOM the channel is Node's, and would keep the process alive.
      unref(this.#channel)
    }
    if (!isInPage()) return

    this.#listen(window, 'storage', (event) => {
      const changed = (event as StorageEvent).key
      if (changed === key || changed === null) onNews()
    })
    this.#listen(window, 'pagehide', () => {
      this.isLeaving = true
      onHide()
    })
    // A page that was cached or frozen has missed every message.
    this.#listen(window, 'pageshow', (event) => {
      this.isLeaving = false
      if ((event as PageTransitionEvent).persisted) onNews()
    })
    this.#listen(document, 'resume', onNews)
    this.#listen(document, 'visibilitychange', () =>
      document.visibilityState === 'hidden' ? onHide() : onNews(),
    )
  }

  /** Tells other tabs to read again. Only localStorage would do so by itself. */
  announce(): void {
    if (!this.#isClosed) this.#channel?.postMessage(null)
  }

  close(): void {
    this.#isClosed = true
    this.#channel?.close()
    for (const remove of this.#removers) remove()
  }

  #listen(target: EventTarget, type: string, listener: (event: Event) => void): void {
    target.addEventListener(type, listener)
    this.#removers.push(() => target.removeEventListener(type, listener))
  }
}

/** Lets a Node process end although `handle` is still open. */
export function unref(handle: unknown): void {
  const nodeHandle = handle as { unref?: () => void }
  nodeHandle.unref?.()
}
