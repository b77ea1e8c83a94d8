import type * as Y from 'yjs'
import { createStore, type Change, type Store, type TruthError } from '../core/index.js'
import type { Fields } from '../values/containers.js'
import { savedPartsOf, type SavedPart } from '../values/saved-parts.js'
import { keepCaret } from './caret.js'
import { newerFormat, persistedToo, placeGone } from './errors.js'
import { isSaved } from './is-saved.js'
import type { Reading } from './reading/reader.js'
import type { Replica } from './replica.js'
import type { Settings } from './settings.js'

const REMOTE: Change = { label: 'sync', origin: 'yjs' }

/** Carries commits to a replica and its news to the store, each at a moment when that is safe. */
export class Binding {
  isStopped = false

  readonly #store: Store<unknown>
  readonly #replica: Replica
  readonly #settings: Settings
  /** Its commits queue with every store's, so its listener runs outside any open batch. */
  readonly #turns = createStore(0)
  /** Errors wait until the work in hand is done, since `onError` may update the store. */
  readonly #errors: TruthError[] = []
  readonly #onStop: () => void
  #unsubscribe: (() => void) | undefined
  /** Whether the store has yet to announce the state that was last put in it. */
  #awaitsEcho = false
  /** A refusal is reported for each change by others, and not again for each of the store's own. */
  #hasUnjudgedNews = true
  #checkedParts: readonly SavedPart[] | undefined

  constructor(store: Store<unknown>, replica: Replica, settings: Settings, onStop: () => void) {
    this.#store = store
    this.#replica = replica
    this.#settings = settings
    this.#onStop = onStop
    replica.settings = { ...settings, report: (error) => this.#errors.push(error) }
  }

  /** `introduce` gives the replica the store's present state. */
  start(introduce: () => void): void {
    const { mirror } = this.#replica
    mirror.catchUp()
    if (mirror.newerFormat) return this.#end(newerFormat(mirror.newerFormat))
    if (this.#isPersisted()) return this.#end(persistedToo())
    this.#unsubscribe = this.#store.subscribe((state, _, change) => this.#onCommit(state, change))
    this.#turns.subscribe(() => this.#showNews())
    mirror.doc.on('afterTransaction', this.#onTransaction)
    mirror.doc.on('destroy', this.stop)
    introduce()
    this.#takeTurn()
  }

  readonly stop = (): void => {
    if (this.isStopped) return
    // A listener that runs ahead of this one may stop it, with an edit still to be heard of.
    const { state } = this.#store
    if (state !== undefined) this.#replica.write(state)
    this.#end()
  }

  #end(error?: TruthError): void {
    this.isStopped = true
    this.#unsubscribe?.()
    const { doc } = this.#replica.mirror
    doc.off('afterTransaction', this.#onTransaction)
    doc.off('destroy', this.stop)
    this.#onStop()
    if (error) this.#errors.push(error)
    this.#tellErrors()
  }

  #onCommit(state: unknown, { origin }: Change): void {
    if (state === undefined) {
      this.#awaitsEcho = false
      this.#errors.push(placeGone())
    } else if (this.#awaitsEcho) {
      // Commits ahead of the echo led back to the state that the news was read against.
      this.#awaitsEcho = !Object.is(state, this.#replica.shown)
    } else if (origin === 'persist' || this.#isPersisted()) {
      return this.#end(persistedToo())
    } else {
      this.#replica.write(state)
    }
    this.#showNews()
  }

  readonly #onTransaction = (transaction: Y.Transaction): void => {
    const { mirror } = this.#replica
    if (transaction.origin === this.#replica || !mirror.hear(transaction)) return
    if (mirror.newerFormat) return this.#end(newerFormat(mirror.newerFormat))
    this.#hasUnjudgedNews = true
    this.#takeTurn()
  }

  /** Asked before each exchange, since `persist` may be called later. */
  #isPersisted(): boolean {
    const parts = savedPartsOf(this.#store)
    if (parts === this.#checkedParts) return false
    this.#checkedParts = parts
    return parts.some((part) => isSaved(this.#store, part))
  }

  #takeTurn(): void {
    // A listener's error must not reach the provider, which would take the update for a bad one.
    shield(() => this.#turns.replace(this.#turns.state + 1))
  }

  /** If the store is ahead, its commit is still to be heard, and that leads here again. */
  #showNews(): void {
    const replica = this.#replica
    if (!this.isStopped && this.#isPersisted()) return this.#end(persistedToo())
    if (!this.isStopped && replica.hasNews && Object.is(this.#store.state, replica.shown)) {
      const reading = replica.read()
      if (!reading.isNew || this.#commit(reading)) reading.accept()
      this.#hasUnjudgedNews = false
    }
    this.#tellErrors()
  }

  /** Runs within a listener, so the commit is announced only after this has returned. */
  #commit({ path, value }: Reading): boolean {
    const store = this.#store
    try {
      this.#replica.shown = store.batch(() => {
        store.set((state) => path.reduce(stepInto, state), value)
        this.#settings.check(store.state)
        return store.state
      }, REMOTE)
    } catch (error) {
      if (this.#hasUnjudgedNews) this.#errors.push(error as TruthError)
      return false
    }
    keepCaret()
    return (this.#awaitsEcho = true)
  }

  #tellErrors(): void {
    for (const error of this.#errors.splice(0)) shield(() => this.#settings.report(error))
  }
}

function stepInto(container: unknown, key: unknown): unknown {
  return (container as Fields)[key as string]
}

function shield(task: () => void): void {
  try {
    task()
  } catch (error) {
    console.error(error)
  }
}
