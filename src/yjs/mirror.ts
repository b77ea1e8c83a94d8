import * as Y from 'yjs'
import { malformed, type Report } from './errors.js'
import { digest } from './layout/hash.js'
import {
  BIRTH,
  CLAIM,
  keyOf,
  parseClaim,
  parseEntry,
  parseKey,
  POSITION,
  type Entry,
} from './layout/slots.js'
import { Place } from './place.js'
import { Seeds } from './seeds.js'

/** News from clients that began to edit unaware of this one: when each side first edited. */
export interface Meeting {
  /** `Infinity` if this client knew of no edit. */
  readonly ours: number
  readonly theirs: number
}

/** Keeps a tree of places in step with the entries of one Y.Map. */
export class Mirror {
  readonly root = new Place()
  readonly doc: Y.Doc
  /** The number of a later format, once an entry of one was met. */
  newerFormat: number | undefined
  /** A client writes a claim only if it has seen none, so each means edits made unaware of ours. */
  claimsHeard = 0
  /** The texts that this client has edited. */
  readonly typedIn = new WeakSet<object>()

  #firstClaim = Infinity
  #meeting: Meeting | undefined
  readonly #seeds: Seeds
  readonly #map: Y.Map<unknown>
  readonly #report: Report
  readonly #placesOfTexts = new WeakMap<object, Place>()

  constructor(doc: Y.Doc, name: string, report: Report) {
    this.doc = doc
    this.#seeds = new Seeds(name, this.root, report)
    this.#map = doc.getMap(`truth-store:${name}`)
    this.#report = report
  }

  /** Takes in all that changed while nobody was listening. */
  catchUp(): void {
    const check = (place: Place): void => {
      place.entries?.forEach((_, slot) => this.#hearKey(keyOf(slot, place.steps)))
      place.children?.forEach(check)
    }
    check(this.root)
    for (const key of this.#map.keys()) this.#hearKey(key)
    this.root.markStale()
  }

  /** Takes in a transaction, and says whether it concerned this map. */
  hear({ changed }: Y.Transaction): boolean {
    let isNews = false
    changed.forEach((keys, type) => {
      const place = this.#placesOfTexts.get(type)
      if (place) place.markStale()
      else if (type === (this.#map as object)) keys.forEach((key) => this.#hearKey(key ?? '', true))
      else return
      isNews = true
    })
    return isNews
  }

  /** The meeting that the news since the last call amounts to, if any. */
  takeMeeting(): Meeting | undefined {
    const meeting = this.#meeting
    this.#meeting = undefined
    return meeting
  }

  set(place: Place, slot: string, raw: string | Y.Text): void {
    const { steps } = place
    this.#map.set(keyOf(slot, steps), raw)
    this.#file(place, slot, parseEntry(slot, raw, steps.length))
  }

  delete(place: Place, slot: string): void {
    this.#map.delete(keyOf(slot, place.steps))
    this.#file(place, slot, undefined)
  }

  /** A name that no other write has. */
  stamp(): string {
    const { clientID, store } = this.doc
    return `${clientID.toString(36)}.${Y.getState(store, clientID).toString(36)}`
  }

  /**
   * Writes `content` so that all who write it here make the very same Yjs items, which then count
   * once: under a client id derived from it. Returns false if that id is not free.
   */
  seed(place: Place, role: string, content: string, raw: string | Y.Text): boolean {
    const { doc } = this
    const slot = role + digest(content)
    const [own, derived] = [doc.clientID, this.#seeds.idOf(keyOf(slot, place.steps))]
    if (Y.getState(doc.store, derived) > 0) return false
    if (role === BIRTH && !this.#seeds.take(derived)) return false
    doc.clientID = derived
    try {
      this.set(place, slot, raw)
    } finally {
      doc.clientID = own
    }
    return true
  }

  #hearKey(key: string, isJustWritten = false): void {
    try {
      const parts = parseKey(key)
      if (typeof parts === 'number') return void (this.newerFormat = parts)
      const [slot, steps] = parts
      const place = steps.reduce((above, step) => above.child(step), this.root)
      const raw = this.#map.get(key)
      const isKnown = raw === place.entries?.get(slot)?.raw
      // Two clients that first edit in the same millisecond write the same entry, which is still news.
      if (slot[0] === CLAIM && (isJustWritten || !isKnown)) this.#hearClaim(slot)
      if (isKnown) return
      let entry: Entry | undefined
      try {
        if (raw !== undefined) entry = parseEntry(slot, raw, steps.length)
      } finally {
        if (slot !== POSITION && place.parent) place.isLocal = false
        this.#file(place, slot, entry)
      }
    } catch (cause) {
      if (this.#map.has(key)) this.#report(malformed(key, cause))
    }
  }

  #hearClaim(slot: string): void {
    this.claimsHeard++
    const { ours = this.#firstClaim, theirs = Infinity } = this.#meeting ?? {}
    this.#meeting = { ours, theirs: Math.min(theirs, parseClaim(slot)[1]) }
  }

  #file(place: Place, slot: string, entry: Entry | undefined): void {
    place.setEntry(slot, entry)
    this.#seeds.note(place, entry?.layer)
    if (slot[0] === CLAIM) this.#firstClaim = Math.min(this.#firstClaim, parseClaim(slot)[1])
    if (entry?.text) this.#placesOfTexts.set(entry.text, place)
  }
}
