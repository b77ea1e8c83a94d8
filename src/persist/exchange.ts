import type { TruthError } from '../values/truth-error.js'
import { isPassing } from './errors.js'
import type { Replica } from './replica.js'
import type { Settings } from './settings.js'
import type { StatusBoard } from './status.js'
import { runSteps, type Steps } from './steps.js'
import { StorageCalls } from './storage/calls.js'
import { exclusively, isOrdered } from './storage/ordered.js'

export interface Surroundings {
  /** Whether what is read now belongs in the store. */
  isShown(): boolean
  /** Called whenever the stored text has been changed. */
  announce(): void
}

/** Moves text between a replica and its storage. The caller runs one job at a time. */
export class Exchange {
  readonly #settings: Settings
  readonly #replica: Replica
  readonly #board: StatusBoard
  readonly #surroundings: Surroundings
  readonly #calls: StorageCalls
  /** Text that could not be loaded, kept so that its migrations do not run on every read. */
  #refused: { text: string | null; error: TruthError } | undefined
  #newsCount = 0
  #newsRead = 0

  constructor(settings: Settings, replica: Replica, board: StatusBoard, around: Surroundings) {
    this.#settings = settings
    this.#replica = replica
    this.#board = board
    this.#surroundings = around
    this.#calls = new StorageCalls(settings.storage)
  }

  /** Notes that the storage may hold something that has not been read. */
  noteNews(): void {
    this.#newsCount++
  }

  forgetRefusal(): void {
    this.#refused = undefined
  }

  *pull(isWanted: () => boolean = () => true): Steps {
    const newsCount = this.#newsCount
    let text: string | null | undefined
    let problem: TruthError | undefined
    try {
      text = yield* this.#calls.read(this.#settings.key)
      if (!isWanted()) return
      if (this.#refused?.text === text) throw this.#refused.error
      problem = this.#replica.absorb(text, this.#surroundings.isShown())
    } catch (thrown) {
      const error = thrown as TruthError
      // A merge also depends on the store, so it may work next time.
      if (text !== undefined && error.code !== 'MERGE_FAILED') this.#refused = { text, error }
      const hasFailed = this.#replica.standing === 'unread' || !isPassing(error)
      this.#show(error, hasFailed ? 'failed' : undefined)
      throw error
    }

    const { phase, error } = this.#board.state
    const isOver = phase === 'failed' || !error || !this.#outlastsRead(error)
    this.#refused = undefined
    this.#newsRead = newsCount
    this.#show(problem ?? (isOver ? undefined : error), 'ready')
  }

  /** Reads, merges and writes. No write is made over text that has not been seen. */
  *push(): Steps {
    const { storage, key } = this.#settings
    yield* exclusively(storage, key, this.#pullAndWrite())
  }

  *backUp(): Steps {
    const { toBackUp } = this.#replica
    for (const text of toBackUp) {
      yield* this.#reporting(this.#calls.backUp(this.#settings.key, text))
      toBackUp.delete(text)
    }
  }

  *remove(onRemoved: () => void): Steps {
    const { storage, key } = this.#settings
    yield* this.#reporting(exclusively(storage, key, this.#calls.write(key, null)))
    onRemoved()
    this.#refused = undefined
    this.#surroundings.announce()
    this.#show(undefined, 'ready')
  }

  /**
   * A page that is going away does not live to see an asynchronous read. The read can be done
   * without if the storage is this browser's alone, and no other tab has announced anything since
   * the last one. Should the page come back, its next read finds out whether the write landed.
   */
  pushUnread(): void {
    const { storage, key } = this.#settings
    const replica = this.#replica
    const isInformed = this.#board.state.phase === 'ready' && this.#newsRead === this.#newsCount
    if (!isOrdered(storage) || !isInformed || replica.toBackUp.size > 0) return
    try {
      runSteps(this.#calls.write(key, replica.prepare()[0]))?.catch(() => {})
      this.#surroundings.announce()
    } catch {
      // The ordinary write that follows meets the same fault, and reports it.
    }
  }

  *#pullAndWrite(): Steps {
    yield* this.pull()
    // A backup takes time, in which the text may change again.
    while (this.#replica.toBackUp.size > 0) {
      yield* this.backUp()
      yield* this.pull()
    }
    if (this.#replica.isUnsaved()) yield* this.#reporting(this.#write())
  }

  *#write(): Steps {
    const [text, confirm] = this.#replica.prepare()
    yield* this.#calls.write(this.#settings.key, text)
    confirm()
    this.#surroundings.announce()
    this.#show(undefined)
  }

  *#reporting(steps: Steps): Steps {
    try {
      yield* steps
    } catch (error) {
      this.#show(error as TruthError)
      throw error
    }
  }

  #outlastsRead(error: TruthError): boolean {
    if (error.code === 'READ_FAILED') return false
    const replica = this.#replica
    // Any other problem is over once there is nothing to save or to replace.
    return replica.standing === 'setAside' || replica.toBackUp.size > 0 || replica.isUnsaved()
  }

  #show(error: TruthError | undefined, phase = this.#board.state.phase): void {
    this.#board.show({ phase, error, unsaved: this.#replica.isUnsaved() })
  }
}
