import * as Y from 'yjs'
import type { Path } from '../../values/path.js'
import { BIRTH, EARLY_POSITION, EARLY_VALUE, POSITION, REMOVED, VALUE } from '../layout/slots.js'
import { ITEM } from '../layout/steps.js'
import type { Mirror } from '../mirror.js'
import type { Place } from '../place.js'
import { birthsOf } from '../reading/view.js'
import { editText, fitsInText } from './edit-text.js'
import type { Encoded } from './encoder.js'

/** Turns single changes into entries. */
export interface Pen {
  /** Gives a place a whole new value. A new item has its position by then. */
  put(place: Place, value: Encoded, path: Path, isReplacing: boolean): void
  /** Returns false if the place is no text, and the new string is to be put there. */
  type(place: Place, before: string, after: string, path: Path): boolean
  /** A step for a new item that has no id. */
  name(value: unknown): string
  remove(place: Place): void
  /** Notes the position that an item has been given. */
  move(place: Place): void
}

/** Writes the edits of a store that is being synced. */
export function editingPen(mirror: Mirror, isText: ((path: Path) => boolean) | undefined): Pen {
  function remove(place: Place): void {
    clear(mirror, place)
    if (place.entries?.get(VALUE)?.raw !== REMOVED) mirror.set(place, VALUE, REMOVED)
  }

  function addTexts(place: Place, { json, children }: Encoded, path: Path): void {
    if (fitsInText(json) && isText?.(path)) addText(mirror, place, json)
    children?.forEach(([step, key, child]) => addTexts(place.child(step), child, [...path, key]))
  }

  function move(place: Place): void {
    const raw = JSON.stringify(place.position)
    if (place.entries?.get(POSITION)?.raw !== raw) mirror.set(place, POSITION, raw)
  }

  return {
    put(place, value, path, isReplacing) {
      const { json, children } = value
      const { position, entries } = place
      if (children) {
        // An edit inside a container can arrive before the container does. So what lies beneath a place
        // is removed only if the place has had a value.
        if (isReplacing || entries?.has(VALUE) || entries?.has(EARLY_VALUE)) remove(place)
        const birth = JSON.stringify(position ? [position, json] : json)
        mirror.set(place, BIRTH + mirror.stamp(), birth)
        if (position && (entries?.has(POSITION) || entries?.has(EARLY_POSITION))) move(place)
      } else {
        if (position && (!isReplacing || birthsOf(place).length > 0)) move(place)
        clear(mirror, place)
        mirror.set(place, VALUE, JSON.stringify(json))
      }
      if (isText) addTexts(place, value, path)
    },
    type(place, before, after, path) {
      if (!fitsInText(before) || !fitsInText(after)) return false
      if (!birthsOf(place)[0]?.text && !isText?.(path)) return false
      const text = textAt(mirror, place, before)
      editText(text, before, after)
      mirror.typedIn.add(text)
      place.markStale()
      return true
    },
    name: () => ITEM + mirror.stamp(),
    remove,
    move,
  }
}

/** The text to type in at `place`. If there is none, it is begun from `content`. */
export function textAt(mirror: Mirror, place: Place, content: string): Y.Text {
  const texts = birthsOf(place).map((birth) => birth.text)
  // Another may have arrived since the store was last given news.
  const present = texts.find((text) => text && text === place.sources?.[0]) ?? texts[0]
  if (present) return present
  clear(mirror, place)
  // Others may start from this string too, as from a default.
  const text = new Y.Text(content)
  return mirror.seed(place, BIRTH, content, text) ? text : addText(mirror, place, content)
}

function addText(mirror: Mirror, place: Place, content: string): Y.Text {
  const text = new Y.Text(content)
  mirror.set(place, BIRTH + mirror.stamp(), text)
  return text
}

/** Only what this client has seen goes, so what another makes there meanwhile stays. */
function clear(mirror: Mirror, place: Place): void {
  const deleteAll = (inner: Place): void => {
    inner.entries?.forEach((_, slot) => mirror.delete(inner, slot))
    inner.children?.forEach(deleteAll)
  }
  place.entries?.forEach((_, slot) => {
    if (slot[0] === BIRTH || slot === EARLY_VALUE) mirror.delete(place, slot)
  })
  place.children?.forEach(deleteAll)
}

/** Writes nothing, for a state that is none of this document's business. */
export const DRY_PEN: Pen = {
  put: ignore,
  type: () => false,
  name: () => ITEM,
  remove: ignore,
  move: ignore,
}

function ignore(): void {}
