import type * as Y from 'yjs'
import { deepEqual } from '../values/deep-equal.js'
import { readPath } from '../values/path.js'
import { Defaults } from './defaults.js'
import { earlyConflict } from './errors.js'
import { Mirror } from './mirror.js'
import { Reading } from './reading/reader.js'
import type { Settings } from './settings.js'
import { EarlyEdits } from './writing/early-edits.js'
import { encode, showEncoded } from './writing/encoder.js'
import { DRY_PEN, editingPen, type Pen } from './writing/pens.js'
import { Writer } from './writing/writer.js'

/** Turns states into entries of a document, and entries into states. It knows no store. */
export class Replica {
  readonly mirror: Mirror
  /** Replaced when a store resumes syncing. */
  settings: Settings
  /** The state that the places describe, and that the next edit is compared with. */
  shown: unknown

  readonly #defaults: Defaults
  /** Kept until one of them may have been undone, which is reported once. */
  #early: { readonly edits: EarlyEdits; readonly state: unknown } | undefined

  constructor(doc: Y.Doc, settings: Settings) {
    this.settings = settings
    this.mirror = new Mirror(doc, settings.name, (error) => this.settings.report(error))
    this.#defaults = new Defaults(this.mirror)
  }

  get hasNews(): boolean {
    const { isStale, unread } = this.mirror.root
    return isStale || unread !== undefined
  }

  /** Offers the store's defaults and, if `isOffered`, what it has made of them so far. */
  begin(defaults: unknown, state: unknown, isOffered: boolean): void {
    const { mirror } = this
    const encoded = encode(defaults, [], this.settings.report)
    showEncoded(mirror.root, encoded)
    this.shown = defaults
    if (isOffered && state !== defaults) this.#early = { edits: new EarlyEdits(mirror), state }
    mirror.doc.transact(() => {
      if (encoded.json !== undefined) this.#defaults.offer(JSON.stringify(encoded.json))
      // Whoever sees this claim makes none, which tells their edits from those that missed ours.
      if (this.#early) this.#defaults.claim()
      this.#write(state, this.#early?.edits ?? DRY_PEN)
    }, this)
  }

  write(state: unknown): void {
    if (Object.is(state, this.shown)) return
    this.mirror.doc.transact(() => {
      this.#defaults.claim()
      this.#write(state, editingPen(this.mirror, this.settings.isText))
    }, this)
  }

  read(): Reading {
    const reading = new Reading(this.mirror.root, this.#defaults.layers(), this.shown)
    const { isNew, path, value } = reading
    if (
      this.#early?.edits.takeConflict() &&
      isNew &&
      !deepEqual(value, readPath(this.shown, path))
    ) {
      this.settings.report(earlyConflict(this.#early.state))
      this.#early = undefined
    }
    return reading
  }

  #write(state: unknown, pen: Pen): void {
    const before = this.shown
    this.shown = state
    const writer = new Writer(this.mirror, this.#defaults, pen, this.settings.report)
    writer.write(this.mirror.root, before, state)
  }
}
