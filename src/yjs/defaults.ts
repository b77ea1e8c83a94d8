import { digest } from './layout/hash.js'
import { partAt, toLayer, type Layer } from './layout/layers.js'
import { CLAIM, DEFAULTS, parseClaim, parseEntry, type Entry } from './layout/slots.js'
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
  #paired: readonly Layer[] = []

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

  /** Uses this app's defaults for what the document lacks, without adding them to it. */
  keepPrivate(json: string): void {
    this.#own = toLayer(JSON.parse(json), 0, 'private')
  }

  /** The pairs of versions that no earlier call returned. The second of each counts more. */
  takeNewPairs(): [spare: Layer, kept: Layer][] {
    const [known, layers] = [this.#paired, this.layers()]
    this.#paired = layers
    return layers.flatMap((spare, at) =>
      layers
        .slice(0, at)
        .filter((kept) => !known.includes(kept) || !known.includes(spare))
        .map((kept): [Layer, Layer] => [spare, kept]),
    )
  }

  /** Those that count most come first. */
  layers(): readonly Layer[] {
    this.#rank()
    return this.#layers
  }

  /** Records when each version was first edited on, so that a newcomer's defaults rank after it. */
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
      partAt(layer, above)?.children
    const own = siblingsIn(this.#own)
    if (!own?.size || own.has(place.step)) return false
    return this.layers().some((layer) => siblingsIn(layer)?.has(place.step))
  }

  #rank(): void {
    const { entries = new Map<string, Entry>(), isStale } = this.#mirror.root
    if (!isStale) return
    const claims = new Map<string, number>()
    for (const slot of entries.keys()) {
      const [name, time] = parseClaim(slot)
      if (time < (claims.get(name) ?? Infinity)) claims.set(name, time)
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
    // Where the document lacks this app's defaults, the state still keeps its shape.
    if (this.#own && !this.#layers.includes(this.#own)) this.#layers.push(this.#own)
  }
}
