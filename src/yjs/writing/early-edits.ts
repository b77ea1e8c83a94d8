import type { Path } from '../../values/path.js'
import { EARLY_POSITION, EARLY_VALUE, REMOVED, VALUE } from '../layout/slots.js'
import type { Mirror } from '../mirror.js'
import type { Place } from '../place.js'
import { birthsOf, isTentative } from '../reading/view.js'
import { encode, nameByContent, type Encoded } from './encoder.js'
import type { Pen } from './pens.js'

/**
 * Writes how a store differs from its defaults when syncing begins. That may be an old copy of
 * what others have changed since, so it goes in slots that yield to their edits.
 */
export class EarlyEdits implements Pen {
  readonly #mirror: Mirror
  readonly #places = new Set<Place>()
  #claimsMet = 0

  constructor(mirror: Mirror) {
    this.#mirror = mirror
  }

  /** Child by child, so that the containers which two clients bring to one place merge. */
  put(place: Place, { json, children }: Encoded, path: Path, isReplacing: boolean): void {
    if (json === undefined) return
    this.#write(place, EARLY_VALUE, JSON.stringify(children ? [(json as unknown[])[0]] : json))
    if (place.position && !isReplacing) this.move(place)
    children?.forEach(([step, , child]) => this.put(place.child(step), child, path, false))
  }

  type(): boolean {
    return false
  }

  name(value: unknown): string {
    return nameByContent(encode(value, [], () => {}).json)
  }

  remove(place: Place): void {
    this.#write(place, EARLY_VALUE, REMOVED)
  }

  move(place: Place): void {
    this.#write(place, EARLY_POSITION, JSON.stringify(place.position))
  }

  /**
   * Whether others' unread entries may undo an update made before the call. Such an update does not
   * always leave an entry: if our state lacks a row that another client has, we cannot tell whether it
   * was removed here or added there. So any client that edited without seeing our state counts.
   */
  takeConflict(): boolean {
    const { root, claimsHeard } = this.#mirror
    const isConflict = this.#dropYielded(root) || claimsHeard > this.#claimsMet
    this.#claimsMet = claimsHeard
    return isConflict
  }

  /**
   * Whether one of our early edits gives way to an unread entry. A client that edits a place deletes
   * the early value that it saw there. So if ours is still there beside its edit, it never saw ours.
   */
  #dropYielded(place: Place): boolean {
    const hasYielded =
      this.#places.has(place) &&
      !!place.entries?.has(EARLY_VALUE) &&
      (isOverruled(place) || (isTentative(place) && place.parent!.editsBelow > 0))
    if (hasYielded) this.#places.delete(place)
    if (!place.hasEarlyBelow) return hasYielded
    const below = place.isStale || !place.unread ? place.children?.values() : place.unread
    return [...(below ?? [])].reduce((any, child) => this.#dropYielded(child) || any, hasYielded)
  }

  #write(place: Place, slot: string, raw: string): void {
    if (isOverruled(place)) return
    this.#places.add(place)
    if (place.entries?.get(slot)?.raw !== raw) this.#mirror.set(place, slot, raw)
  }
}

function isOverruled(place: Place | undefined): boolean {
  if (!place) return false
  return !!place.entries?.has(VALUE) || birthsOf(place).length > 0 || isOverruled(place.parent)
}
