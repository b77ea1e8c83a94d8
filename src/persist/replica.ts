import type { Change, Store } from '../core/index.js'
import { createEncoder, encode } from '../values/codec/encode.js'
import { merge } from '../values/merge/merge.js'
import { mergeWithMoves } from '../values/merge/moves.js'
import type { Rule } from '../values/merge/rule.js'
import type { TruthError } from '../values/truth-error.js'
import { conflict, isDamage, mergeFailed, misfit, pickFailed } from './errors.js'
import { isUnchanged, keepIdentity } from '../values/merge/keep-identity.js'
import {
  blindEditRule,
  earlyEditRule,
  OVERLAY,
  REPEAT,
  tabRule,
  type OnLoss,
} from './merge-rules.js'
import type { Settings } from './settings.js'
import { isGone, showChanges } from './store-access.js'
import { findRemoved } from './stored/defaults.js'
import { readText, writeText, type Contents } from './stored/format.js'
import { putBack, restore, type Surplus } from './stored/restore.js'
import { WriteLog } from './write-log.js'

/**
 * What this tab makes of the stored text. After a write or a clear it is always `current`.
 *
 *   unread    No read has succeeded yet.
 *   current   The text is sound, or there is none.
 *   outdated  It is replaced at once. Either it has an older version, or there was nothing to load
 *             and the store was edited before `persist` was called.
 *   setAside  The first read found it corrupt or invalid. The next edit replaces it.
 *   spoiled   A later read found it so. The state counts as unsaved, but the write waits for an
 *             edit, or two tabs that refuse each other's data would write in turn for ever.
 */
type Standing = 'unread' | 'current' | 'outdated' | 'setAside' | 'spoiled'

/** What the storage holds, what it should hold, and how one becomes the other. It does no I/O. */
export class Replica {
  standing: Standing = 'unread'
  /** Texts that must be copied to backup keys before the next write. */
  readonly toBackUp = new Set<string>()

  readonly #store: Store<unknown>
  readonly #settings: Settings
  readonly #log = new WriteLog()
  readonly #encode = createEncoder()
  /** The state to save. Time travel in the devtools changes the store's state, but not this one. */
  #wanted: unknown
  /** The state that `#text` stands for. What differs from it in `#wanted` is unsaved. */
  #stored: unknown
  #text: string | null | undefined
  #removed: string[][] = []
  #surplus: Surplus | undefined
  #editCount = 0
  /** Whether `#wanted` holds other writers' changes that the store was not given. */
  #hasUnshown = false
  /** Set when an edit discards such a change. The next read reports it. */
  #conflict: TruthError | undefined

  constructor(store: Store<unknown>, settings: Settings) {
    this.#store = store
    this.#settings = settings
    this.#wanted = this.#stored = store.state
  }

  /** Takes in a commit, and says whether it was an edit. */
  hear(state: unknown, previous: unknown, { origin }: Change): boolean {
    if (origin === 'persist' || origin === 'devtools' || isGone(this.#store, state)) return false
    const onLoss: OnLoss = (path) => {
      if (!this.#text) return
      this.#conflict ??= conflict(this.#settings.key, path, false)
      this.toBackUp.add(this.#text)
    }
    const rule = this.#hasUnshown ? blindEditRule(onLoss) : REPEAT
    this.#wanted = mergeWithMoves({ base: previous, mine: state, theirs: this.#wanted }, rule)
    this.#editCount++
    return true
  }

  isUnsaved(): boolean {
    return this.standing === 'spoiled' || this.isDue()
  }

  /** Whether a write is needed even if no further edit or `flush` comes. */
  isDue(): boolean {
    if (this.standing === 'outdated' || this.#log.isInDoubt) return true
    return !this.#isSameToSave(this.#wanted, this.#stored)
  }

  /** Whether another tab may yet write over what this one has saved. */
  isAtRisk(): boolean {
    return this.#log.isAtRisk
  }

  /**
   * Takes in the storage's text, and puts its news into the store if `isShown`. Throws, having
   * changed nothing, if the text must be left alone. Returns a problem that does not stop saving.
   */
  absorb(text: string | null, isShown: boolean): TruthError | undefined {
    const found = text === this.#text ? undefined : this.#absorbNew(text, isShown)
    const problem = found ?? this.#conflict
    this.#conflict = undefined
    this.#text = text
    this.#log.endDoubt()
    return problem
  }

  /** A text to write, and what to call once it is in the storage. */
  prepare(): [text: string, confirm: () => void] {
    const { key, version, defaults } = this.#settings
    const [wanted, surplus] = [this.#wanted, this.#surplus]
    const picked = this.#pick(wanted)
    const state = surplus
      ? merge({ base: surplus.picked, mine: picked, theirs: surplus.whole }, OVERLAY)
      : picked
    const body = this.#encode(state)
    const removed = findRemoved(state, defaults, this.#removed)
    const [writers, onLanded] = this.#log.begin(this.#stored, wanted)
    const text = writeText({ version, removed, writers }, body, key)

    const confirm = (): void => {
      onLanded()
      this.standing = 'current'
      this.#stored = wanted
      this.#text = text
      this.#removed = removed
      this.#surplus = surplus && { whole: state, picked }
    }
    return [text, confirm]
  }

  /** Returns what to call once the text is removed. Edits made from now on are still saved. */
  beginClear(): () => void {
    const [state, editCount] = [this.#wanted, this.#editCount]
    return () => {
      this.#stored = editCount === this.#editCount ? this.#wanted : state
      this.#text = null
      this.#becomeEmpty('current')
    }
  }

  #absorbNew(text: string | null, isShown: boolean): TruthError | undefined {
    const isFirst = this.standing === 'unread'
    // With nothing to load, what was edited before `persist` was called needs saving too.
    const unlessEdited = (standing: Standing): Standing =>
      isFirst && !this.#isSameToSave(this.#stored, this.#store.getInitialState())
        ? 'outdated'
        : standing
    try {
      const contents = text === null ? undefined : readText(text, this.#settings)
      if (contents) return this.#absorbContents(contents, text!, isShown)
    } catch (error) {
      if (!isDamage(error as TruthError)) throw error
      this.toBackUp.add(text!)
      this.standing = unlessEdited(isFirst ? 'setAside' : 'spoiled')
      return error as TruthError
    }
    this.#becomeEmpty(unlessEdited('current'))
    return undefined
  }

  #absorbContents(contents: Contents, text: string, isShown: boolean): TruthError | undefined {
    const settings = this.#settings
    const { key, version, defaults } = settings
    const isFirst = this.standing === 'unread'
    const before = this.#wanted
    const news = this.#log.compare(contents.writers)
    const known = news.unconfirmed ? news.unconfirmed.after : this.#stored
    // A row that `pick` left out was never in the storage, so no other tab has removed it.
    const asSaved = (state: unknown): unknown =>
      putBack(this.#pick(state), state, settings, Object.is)
    const edits = news.lost.map((write) => [asSaved(write.before), asSaved(write.after)])
    // Edits that `pick` leaves out must not count against another tab's.
    const isEdited = !this.#isSameToSave(before, known)
    const base = isEdited ? asSaved(known) : before
    if (isEdited) edits.push([base, before])
    const restored = restore(contents, base, settings, isFirst)

    let problem = restored.isMisfit ? misfit(key) : undefined
    const backups = new Set(problem && [text])
    let ownText: string | undefined
    const onLoss: OnLoss = (path, isMine) => {
      problem ??= conflict(key, path, isFirst)
      if (!isMine) return void backups.add(text)
      const state = this.#pick(before)
      const header = { version, removed: findRemoved(state, defaults, []), writers: {} }
      backups.add((ownText ??= writeText(header, encode(state), key)))
    }
    const rule = isFirst ? earlyEditRule(onLoss) : tabRule(onLoss, news.isBehind)
    const after = keepIdentity(this.#redo(edits, restored.state, rule), before)

    const commit = (): void => {
      news.accept()
      this.standing = contents.version < version ? 'outdated' : 'current'
      this.#wanted = after
      this.#hasUnshown ||= !isShown
      this.#stored = restored.state
      this.#removed = contents.removed ?? []
      this.#surplus = restored.surplus
      for (const backup of backups) this.toBackUp.add(backup)
    }
    try {
      if (isShown) showChanges(this.#store, before, after, commit)
      else commit()
    } catch (cause) {
      throw mergeFailed(key, cause)
    }
    return problem
  }

  /** `loaded`, with each edit made again. An edit is the state before it and the state after. */
  #redo(edits: unknown[][], loaded: unknown, rule: Rule): unknown {
    const redo = (theirs: unknown, [base, mine]: unknown[]): unknown =>
      mergeWithMoves({ base, mine, theirs }, rule)
    if (!this.#settings.merge || edits.length === 0) return edits.reduce(redo, loaded)
    // `merge` may build class instances, and two of those never count as equal, so every one would
    // look edited on both sides. The forms that are saved can be compared.
    const picked = edits.map((edit) => edit.map((state) => this.#pick(state)))
    return putBack(picked.reduce(redo, this.#pick(loaded)), this.#wanted, this.#settings)
  }

  #becomeEmpty(standing: Standing): void {
    this.standing = standing
    this.#surplus = undefined
    this.toBackUp.clear()
    this.#log.forget()
  }

  #isSameToSave(a: unknown, b: unknown): boolean {
    try {
      return Object.is(a, b) || isUnchanged(this.#pick(a), this.#pick(b))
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
