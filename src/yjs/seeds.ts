import { sharedId, type Report } from './errors.js'
import { digest, hash32 } from './layout/hash.js'
import type { Layer } from './layout/layers.js'
import { BIRTH, keyOf } from './layout/slots.js'
import type { Place } from './place.js'

/** Marks an id that several strings would get. */
const SHARED = -1

/**
 * A seed is an entry that every client writes under the same client id, a 32-bit hash of its key.
 * Two texts under one id would never converge. Any string in the document may be made a text by a
 * client that is offline, so this keeps the ids of them all, from the first time that one is needed.
 */
export class Seeds {
  readonly #name: string
  readonly #root: Place
  readonly #report: Report
  /** For each id, another hash of its key. */
  #checks: Map<number, number> | undefined
  readonly #used = new Set<number>()

  constructor(name: string, root: Place, report: Report) {
    this.#name = name
    this.#root = root
    this.#report = report
  }

  idOf(key: string): number {
    return hash32(this.#name + key)
  }

  /** Takes `id` for a text, unless another string would get it too. */
  take(id: number): boolean {
    if (!this.#checks) {
      this.#checks = new Map()
      this.#noteAll(this.#root)
    }
    if (this.#checks.get(id) === SHARED) return false
    this.#used.add(id)
    return true
  }

  /** Takes in the strings of a value that was written at `place`. */
  note(place: Place, layer: Layer | undefined): void {
    if (this.#checks && layer) this.#noteLayer(layer, place.steps)
  }

  #noteAll(place: Place): void {
    place.entries?.forEach(({ layer }) => this.note(place, layer))
    place.children?.forEach((child) => this.#noteAll(child))
  }

  #noteLayer({ leaf, children }: Layer, steps: string[]): void {
    children?.forEach((child, step) => this.#noteLayer(child, [...steps, step]))
    if (typeof leaf !== 'string') return
    const key = keyOf(BIRTH + digest(leaf), steps)
    const [id, check] = [this.idOf(key), hash32(key, key.length)]
    const isAlone = (this.#checks!.get(id) ?? check) === check
    this.#checks!.set(id, isAlone ? check : SHARED)
    if (!isAlone && this.#used.delete(id)) this.#report(sharedId(key))
  }
}
