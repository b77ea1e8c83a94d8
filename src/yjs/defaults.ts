import { digest } from './layout/hash.js'
import type { Layer } from './layout/layers.js'
import { CLAIM, DEFAULTS, parseEntry, type Entry } from './layout/slots.js'
import type { Mirror } from './mirror.js'
import type { Place } from './place.js'

interface Version {
  readonly name: string
  readonly entry: Entry
  /** `Infinity` until somebody edits on top of it. */
  readonly claimedAt: number
}

/** The defaults that the app's versions have left in a document. They lie beneath every edit. */
export class Defaults {
  readonly #mirror: Mirror
  #own: Layer | undefined
  #ranked: Version[] = []
  #layers: Layer[] = []

  constructor(mirror: Mirror) {
    this.#mirror = mirror
  }

  /** Adds this app's defaults, unless the document has them. */
  offer(json: string): void {
    const mirror = this.#mirror
    const slot = DEFAULTS + digest(json)
    if (!mirror.root.entries?.has(slot) && !mirror.seed(mirror.root, DEFAULTS, json, json)) {
      mirror.set(mirror.root, slot, json)
    }
    const entry = mirror.root.entries!.get(slot)!
    this.#own = (entry.raw === json ? entry : parseEntry(slot, json, 0)).layer
  }

  /** Those that count most come first. */
  layers(): readonly Layer[] {
    this.#rank()
    return this.#layers
  }

  /** Fixes the present order before an edit builds on it, so that no newcomer gets ahead. */
  claim(): void {
    this.#rank()
    let latest = 0
    for (const { name, claimedAt } of this.#ranked) {
      latest = claimedAt < Infinity ? claimedAt : Math.max(Date.now(), latest + 1)
      if (claimedAt < Infinity) continue
      this.#mirror.set(this.#mirror.root, `${CLAIM}${name}.${latest.toString(36)}`, '')
    }
  }

  /** Whether `place` is a field that only other versions of the app have a default for. */
  isForeign(place: Place): boolean {
    const above = place.parent!.steps
    const siblingsIn = (layer: Layer | undefined): Layer['children'] =>
      above.reduce((outer, step) => outer?.children?.get(step), layer)?.children
    const own = siblingsIn(this.#own)
    if (!own?.size || own.has(place.step)) return false
    return this.layers().some((layer) => siblingsIn(layer)?.has(place.step))
  }

  #rank(): void {
    const { entries = new Map<string, Entry>(), isStale } = this.#mirror.root
    if (!isStale) return
    const claims = new Map<string, number>()
    for (const slot of entries.keys()) {
      const [name = '', time = ''] = slot[0] === CLAIM ? slot.slice(1).split('.') : []
      if (parseInt(time, 36) < (claims.get(name) ?? Infinity)) claims.set(name, parseInt(time, 36))
    }
    const sizeOf = ({ entry }: Version): number => (entry.raw as string).length
    this.#ranked = [...entries]
      .filter(([slot]) => slot[0] === DEFAULTS)
      .map(([slot, entry]) => {
        const name = slot.slice(1)
        return { name, entry, claimedAt: claims.get(name) ?? Infinity }
      })
      .sort(
        (a, b) => a.claimedAt - b.claimedAt || sizeOf(b) - sizeOf(a) || (a.name < b.name ? -1 : 1),
      )
    this.#layers = this.#ranked.map(({ entry }) => entry.layer!)
    // Should somebody delete them from the document, the state still keeps its shape.
    if (this.#own && !this.#layers.includes(this.#own)) this.#layers.push(this.#own)
  }
}
