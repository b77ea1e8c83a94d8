import type * as Y from 'yjs'
import { deepEqual } from '../values/deep-equal.js'
import { readPath } from '../values/path.js'
import { Defaults } from './defaults.js'
import { earlyConflict } from './errors.js'
import { lostText } from './meeting/lost-text.js'
import { settleText } from './meeting/rival-texts.js'
import { joinTwins } from './meeting/twin-items.js'
import { Mirror } from './mirror.js'
import type { Place } from './place.js'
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
  /** The updates made before the call. Kept until one may have been undone, which is reported once. */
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

  /** Writes the store's defaults, and then the updates that were made before `syncWithYjs` was called. */
  begin(defaults: unknown, state: unknown): void {
    const { mirror } = this
    const encoded = encode(defaults, [], this.settings.report)
    const json = JSON.stringify(encoded.json) as string | undefined
    showEncoded(mirror.root, encoded)
    this.shown = defaults
    if (this.settings.isReadOnly) return void (json && this.#defaults.keepPrivate(json))
    this.#transact(() => {
      if (json) this.#defaults.offer(json)
      if (Object.is(state, defaults)) return
      this.#early = { edits: new EarlyEdits(mirror), state }
      // A client writes a claim only if it has seen none. So if one arrives after ours, its writer
      // edited without having seen these updates, and may have undone one.
      this.#defaults.claim()
      this.#write(state, this.#early.edits)
    })
  }

  write(state: unknown): void {
    if (Object.is(state, this.shown) || this.settings.isReadOnly) return
    this.#transact(() => {
      this.#defaults.claim()
      this.#write(state, editingPen(this.mirror, this.settings.isText))
    })
  }

  /** Takes `state` as shown and writes none of it. The next reading replaces it. */
  passOver(state: unknown): void {
    this.#write(state, DRY_PEN)
    this.mirror.root.markStale()
  }

  read(): Reading {
    const reading = this.settings.isReadOnly ? this.#read() : this.#settleAndRead()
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

  #read(): Reading {
    return new Reading(this.mirror.root, this.#defaults.layers(), this.shown)
  }

  /** What clients made twice, unaware of each other, is made one before the store sees it. */
  #settleAndRead(): Reading {
    const { mirror } = this
    const { root } = mirror
    const meeting = mirror.takeMeeting()
    const pairs = meeting ? this.#defaults.takeNewPairs() : []
    // A client that has only opened the document leaves it as it is.
    if (pairs.length > 0 && (meeting!.ours < Infinity || this.#early)) {
      this.#transact(() => {
        for (const [spare, kept] of pairs) joinTwins(mirror, [root, spare], [root, kept])
      })
    }

    const reading = this.#read()
    if (reading.texts.length === 0) return reading
    const context = {
      mirror,
      meeting,
      defaults: this.#defaults.layers(),
      onLost: (place: Place, text: string) =>
        this.settings.report(lostText(this.shown, place, text)),
    }
    const writes = reading.texts.flatMap((text) => settleText(text, context))
    if (writes.length === 0) return reading
    this.#transact(() => writes.forEach((write) => write()))
    return this.#read()
  }

  #transact(task: () => void): void {
    this.mirror.doc.transact(task, this)
  }

  #write(state: unknown, pen: Pen): void {
    const before = this.shown
    this.shown = state
    const writer = new Writer(this.mirror, this.#defaults, pen, this.settings.report)
    writer.write(this.mirror.root, before, state)
  }
}
