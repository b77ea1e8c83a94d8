import { unref } from './timers.js'

/** Tells the other tabs on a key to read again. Only localStorage would do so by itself. */
export class Channel {
  readonly #name: string
  readonly #onMessage: () => void
  #listening: BroadcastChannel | undefined

  constructor(key: string, onMessage: () => void) {
    this.#name = `truth-store:${key}`
    this.#onMessage = onMessage
  }

  listen(): void {
    this.#listening ??= this.#open()
    if (this.#listening) this.#listening.onmessage = this.#onMessage
  }

  stopListening(): void {
    this.#listening?.close()
    this.#listening = undefined
  }

  /** It also works while not listening, for the last write of a page. */
  announce(): void {
    const channel = this.#listening ?? this.#open()
    channel?.postMessage(null)
    if (channel !== this.#listening) channel?.close()
  }

  #open(): BroadcastChannel | undefined {
    try {
      const channel = new BroadcastChannel(this.#name)
      // Under a simulated DOM the channel is Node's, and would keep the process alive.
      unref(channel)
      return channel
    } catch {
      // It is missing or forbidden. Tabs still catch up when they are shown, and before they write.
      return undefined
    }
  }
}
