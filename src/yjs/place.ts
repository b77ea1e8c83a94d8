import type * as Y from 'yjs'
import { kindOf, type Kind } from '../values/containers.js'
import type { Position } from './layout/positions.js'
import { isEarly, type Entry } from './layout/slots.js'

/** What a string can be read from: a text, or a string that was written whole. */
export type Source = Y.Text | string

/** One place of the shared value: the document's entries for it, and how the store shows it. */
export class Place {
  readonly parent: Place | undefined
  readonly step: string
  children: Map<string, Place> | undefined

  /** The document's entries for this place, by their slot (see `layout/slots.ts`). */
  entries: Map<string, Entry> | undefined
  /** How many entries lie beneath, not counting the early ones: updates made before the call. */
  editsBelow = 0
  hasEarlyBelow = false

  /** Whether all of it must be read again. */
  isStale = false
  /** The children that are stale, or lead to a place that is. */
  unread: Set<Place> | undefined

  /** The children of an array, Map or Set, in the order that the store has them. */
  items: Place[] | undefined
  /** The list that was last written here, with a copy that is quick to compare the next one to. */
  lastWritten: { readonly value: unknown; readonly copy: readonly unknown[] } | undefined
  /** The two items that this client last gave a position, the older first. */
  lastPlaced: readonly [Place | undefined, Place] | undefined
  position: Position | undefined
  /** Where it last was among its parent's items. */
  #index = 0
  /** Whether the store has a value here that cannot be shared. */
  isLocal = false
  /** Of a text: the one that the store shows, and then those that it is known to hide. */
  sources: readonly Source[] | undefined

  constructor(parent?: Place, step = '') {
    this.parent = parent
    this.step = step
  }

  get steps(): string[] {
    return this.parent ? [...this.parent.steps, this.step] : []
  }

  get isTouched(): boolean {
    return this.entries !== undefined || this.editsBelow > 0 || this.hasEarlyBelow
  }

  child(step: string): Place {
    let child = this.children?.get(step)
    if (!child) (this.children ??= new Map()).set(step, (child = new Place(this, step)))
    return child
  }

  /** Whether the shown `value` is a container of this kind, whose children have their places. */
  shows(kind: Kind, value: unknown): boolean {
    return kindOf(value) === kind && (kind === 'object' || this.items !== undefined)
  }

  /** `guess` spares the search. */
  indexIn(items: readonly Place[], guess = this.#index): number {
    return (this.#index = items[guess] === this ? guess : items.indexOf(this))
  }

  showSources(sources: readonly Source[]): void {
    this.sources = typeof sources[0] === 'object' ? sources : undefined
  }

  setEntry(slot: string, entry: Entry | undefined): void {
    const added = Number(!!entry) - Number(!!this.entries?.has(slot))
    if (entry) (this.entries ??= new Map()).set(slot, entry)
    else if (this.entries?.delete(slot) && this.entries.size === 0) this.entries = undefined

    for (let above = added === 0 ? undefined : this.parent; above; above = above.parent) {
      const wasEdited = above.editsBelow > 0
      if (isEarly(slot)) above.hasEarlyBelow = true
      else above.editsBelow += added
      // A list's early items depend on whether it has any edit.
      if (above.hasEarlyBelow && wasEdited !== above.editsBelow > 0) above.markStale()
    }
    this.markStale()
  }

  markStale(): void {
    this.isStale = true
    this.#markUnread()
  }

  #markUnread(): void {
    const { parent } = this
    if (!parent || parent.unread?.has(this)) return
    ;(parent.unread ??= new Set()).add(this)
    parent.#markUnread()
  }

  markRead(): void {
    this.isStale = false
    this.unread?.forEach((child) => child.markRead())
    this.unread = undefined
  }

  /** Lets go of what only served to show a value that is gone. */
  forgetShown(): void {
    this.items = this.lastWritten = this.lastPlaced = this.sources = undefined
    this.isLocal = false
    this.children?.forEach((child, step, children) => {
      if (child.isTouched || this.unread?.has(child)) child.forgetShown()
      else children.delete(step)
    })
  }
}
