import * as Y from 'yjs'
import { malformed, type Report } from './errors.js'
import { digest, hash32 } from './layout/hash.js'
import { CLAIM, keyOf, parseEntry, parseKey, POSITION, type Entry } from './layout/slots.js'
import { Place } from './place.js'

/** Keeps a tree of places in step with the entries of one Y.Map. */
export class Mirror {
  readonly root = new Place()
  readonly doc: Y.Doc
  /** The number of a later format, once an entry of one was met. */
  newerFormat: number | undefined
  /** Nobody repeats a claim that they have seen, so each began edits made unaware of this client's. */
  claimsHeard = 0

  readonly #name: string
  readonly #map: Y.Map<unknown>
  readonly #report: Report
  readonly #placesOfTexts = new WeakMap<object, Place>()

  constructor(doc: Y.Doc, name: string, report: Report) {
    this.doc = doc
    this.#name = name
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
   * once: under a client id derived from it. Returns false if that id was used before.
   */
  seed(place: Place, role: string, content: string, raw: string | Y.Text): boolean {
    const { doc } = this
    const slot = role + digest(content)
    const [own, derived] = [doc.clientID, hash32(this.#name + keyOf(slot, place.steps))]
    if (Y.getState(doc.store, derived) > 0) return false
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
      // Two claims of one millisecond have one key.
      if (slot[0] === CLAIM && (isJustWritten || !isKnown)) this.claimsHeard++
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

  #file(place: Place, slot: string, entry: Entry | undefined): void {
    place.setEntry(slot, entry)
    if (entry?.text) this.#placesOfTexts.set(entry.text, place)
  }
}
