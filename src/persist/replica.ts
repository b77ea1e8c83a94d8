import type { Change, Store } from '../core/index.js'
import { formatPath, type Path } from '../values/path.js'
import type { TruthError } from '../values/truth-error.js'
import { isDamage, loadConflict, mergeFailed, pickFailed } from './errors.js'
import { settleEarlyEdits } from './merging/early-edits.js'
import { isSame, keepIdentity } from './merging/keep-identity.js'
import { joinNew, mergeChanges } from './merging/merge-changes.js'
import type { Settings } from './settings.js'
import { isGone, showChanges } from './store-access.js'
import { findRemoved } from './stored/defaults.js'
import { readText, writeText, type Contents } from './stored/format.js'
import { hasLostMost } from './stored/shrinkage.js'
import { restore, type Surplus } from './stored/restore.js'
import { WriteLog, type Write } from './write-log.js'

/** A text to write, and what to call once it is in the storage. */
export interface Outgoing {
  text: string
  confirm(): void
}

/** What the storage holds, what it should hold, and how one becomes the other. It does no I/O. */
export class Replica {
  isLoaded = false
  /** Whether the stored text is one that was set aside as corrupt or invalid. */
  isDamaged = false
  /** Text that must be copied to a backup key before the next write. */
  toBackUp: string | undefined

  readonly #store: Store<unknown>
  readonly #settings: Settings
  readonly #log = new WriteLog()
  /** The state to save. Only edits reach it, so it parts from the store's during time travel. */
  #wanted: unknown
  /** The state that `#text` stands for. What differs from it in `#wanted` is unsaved. */
  #stored: unknown
  #text: string | null | undefined
  #removed: string[][] = []
  #surplus: Surplus | undefined
  /** Why the text must be replaced although nothing was edited. */
  #flaw: 'outdated' | 'damaged' | undefined
  /** A write that may or may not be in the storage. */
  #inDoubt: Write | undefined
  #hasConflict = false
  #editCount = 0

  constructor(store: Store<unknown>, settings: Settings) {
    this.#store = store
    this.#settings = settings
    this.#wanted = this.#stored = store.state
  }

  /** Takes in a commit, and says whether it was an edit. */
  hear(state: unknown, previous: unknown, { origin }: Change): boolean {
    if (origin === 'persist' || origin === 'devtools' || isGone(this.#store, state)) return false
    this.#wanted = mergeChanges({ base: previous, mine: state, theirs: this.#wanted })
    this.#editCount++
    return true
  }

  get isOutdated(): boolean {
    return this.#flaw === 'outdated'
  }

  isUnsaved(): boolean {
    return this.#flaw === 'damaged' || this.isDue()
  }

  /**
   * Whether to write unasked. Damaged text waits for an edit or a flush: two tabs that each
   * refuse the other's data would otherwise write in turn for ever.
   */
  isDue(): boolean {
    if (this.isOutdated || this.#inDoubt) return true
    return !this.#isSameToSave(this.#wanted, this.#stored)
  }

  /**
   * Takes in the storage's text, and puts its news into the store if `isShown`. Throws, having
   * changed nothing, if the text must be left alone. Returns a problem that does not stop saving.
   */
  absorb(text: string | null, isShown: boolean): TruthError | undefined {
    const problem = text === this.#text ? undefined : this.#absorbNew(text, isShown)
    this.#text = text
    this.#inDoubt = undefined
    this.isLoaded = true
    return problem
  }

  prepare(): Outgoing {
    const { key, version, defaults } = this.#settings
    const picked = this.#pick(this.#wanted)
    const surplus = this.#surplus
    const state = surplus
      ? mergeChanges({ base: surplus.picked, mine: picked, theirs: surplus.whole })
      : picked
    const removed = findRemoved(state, defaults, this.#removed)
    const [write, writers] = this.#log.begin(this.#stored, this.#wanted)
    const text = writeText({ version, removed, writers, state }, key)
    this.#inDoubt = write

    const confirm = (): void => {
      write.hasLanded = true
      if (this.#inDoubt === write) this.#inDoubt = undefined
      this.#stored = write.after
      this.#text = text
      this.#removed = removed
      this.#surplus = surplus && { whole: state, picked }
      this.#flaw = undefined
      this.#hasConflict = this.isDamaged = false
    }
    return { text, confirm }
  }

  /** Returns what to call once the text is removed. Edits made from now on are still saved. */
  beginClear(): () => void {
    const [state, editCount] = [this.#wanted, this.#editCount]
    return () => {
      this.#stored = editCount === this.#editCount ? this.#wanted : state
      this.#becomeEmpty()
      this.#text = null
      this.#inDoubt = undefined
      this.isLoaded = true
    }
  }

  #absorbNew(text: string | null, isShown: boolean): TruthError | undefined {
    try {
      const contents = text === null ? undefined : readText(text, this.#settings)
      if (contents) return this.#absorbContents(contents, text as string, isShown)
    } catch (error) {
      if (!isDamage(error as TruthError)) throw error
      this.toBackUp = text as string
      this.isDamaged = true
      if (this.isLoaded) this.#flaw = 'damaged'
      else this.#noteEarlierEdits()
      return error as TruthError
    }
    this.#becomeEmpty()
    if (!this.isLoaded) this.#noteEarlierEdits()
    return undefined
  }

  #absorbContents(contents: Contents, text: string, isShown: boolean): TruthError | undefined {
    const { key, version } = this.#settings
    const landed = this.#log.findUnconfirmed(contents.writers)
    const known = landed ? landed.after : this.#stored
    // Edits that `pick` leaves out must not count against another tab's.
    const base = this.#isSameToSave(this.#wanted, known) ? this.#wanted : known
    const { state: stored, surplus } = restore(contents, base, this.#settings)

    const hasShrunk = contents.version < version && hasLostMost(contents.state, this.#pick(stored))

    let lostAt: Path | undefined
    const settle = this.isLoaded ? joinNew : settleEarlyEdits((path) => (lostAt ??= path))
    const before = this.#wanted
    const theirs = this.#log.repair(stored, contents.writers)
    const after = keepIdentity(mergeChanges({ base, mine: before, theirs }, settle), before)

    const commit = (): void => {
      if (landed) landed.hasLanded = true
      this.#log.accept(contents.writers)
      this.#wanted = after
      this.#stored = stored
      this.#removed = contents.removed ?? []
      this.#surplus = surplus
      this.isDamaged = false
      this.#flaw = contents.version < version ? 'outdated' : undefined
      this.#hasConflict ||= lostAt !== undefined
      this.toBackUp = this.#hasConflict || hasShrunk ? text : undefined
    }
    try {
      if (isShown) showChanges(this.#store, before, after, commit)
      else commit()
    } catch (cause) {
      throw mergeFailed(key, cause)
    }
    return lostAt && loadConflict(key, formatPath(lostAt))
  }

  #becomeEmpty(): void {
    this.#log.forget()
    this.#flaw = this.#surplus = this.toBackUp = undefined
    this.#hasConflict = this.isDamaged = false
  }

  /** With nothing to load, what was edited before `persist` was called needs saving too. */
  #noteEarlierEdits(): void {
    if (!this.#isSameToSave(this.#stored, this.#store.getInitialState())) this.#flaw = 'outdated'
  }

  #isSameToSave(a: unknown, b: unknown): boolean {
    try {
      return Object.is(a, b) || isSame(this.#pick(a), this.#pick(b))
    } catch {
      // The write that follows reports it.
      return false
    }
  }

  #pick(state: unknown): unknown {
    try {
      return this.#settings.pick(state)
    } catch (cause) {
      throw pickFailed(this.#settings.key, cause)
    }
  }
}
