import type * as Y from 'yjs'
import type { Kind } from '../../values/containers.js'
import type { Layer } from '../layout/layers.js'
import type { Position } from '../layout/positions.js'
import { BIRTH, EARLY_POSITION, EARLY_VALUE, POSITION, VALUE, type Entry } from '../layout/slots.js'
import { isStepOf, ITEM } from '../layout/steps.js'
import type { Place } from '../place.js'

// The rules by which entries merge. They depend on the document alone, so all clients agree.

/** What the document says that a place holds. */
export interface View {
  /** `undefined` for a leaf or a text. */
  readonly kind: Kind | undefined
  /** What was written here. A leaf is the first of these, and a container has the children of them all. */
  readonly layers: readonly Layer[]
  /** If there is one, it is shown in place of the layers. */
  readonly text?: Y.Text
  /** Whether no edit has set this place or one above it. Early edits count only then. */
  readonly isPristine: boolean
  /** Of an item of an array, Map or Set. */
  position?: Position | undefined
}

/** The containers and texts that clients have made at a place, in an order that all clients share. */
export function birthsOf({ entries }: Place): Entry[] {
  const slots = entries ? [...entries.keys()].filter((slot) => slot[0] === BIRTH) : []
  return slots.sort().map((slot) => entries!.get(slot)!)
}

/** `inherited` is what the layers above hold for the place. `undefined` if it holds nothing. */
export function viewOf(
  place: Place,
  inherited: readonly Layer[],
  isPristine: boolean,
): View | undefined {
  let layers = inherited
  if (place.entries) {
    const births = birthsOf(place)
    const text = births[0]?.text
    const value = place.entries.get(VALUE)
    isPristine &&= !value && births.every((birth) => text && birth.text)
    const early = isPristine ? place.entries.get(EARLY_VALUE) : undefined
    if (early && !early.layer && !text) return undefined
    layers = [...births, value, early].flatMap((entry) => entry?.layer ?? [])
    if (!value) layers = [...layers, ...inherited]
    if (text) return { kind: undefined, layers, text, isPristine: false }
  }
  const [first] = layers
  if (!first) return undefined
  const { kind } = first
  // A read-only client's defaults keep the fields that its code expects, but add no items.
  const counts = (layer: Layer): boolean =>
    layer.kind === kind && (layer.origin !== 'private' || kind === 'object')
  if (layers.length > 1) layers = layers.filter((layer) => layer === first || counts(layer))
  return { kind, layers, isPristine }
}

export function viewOfChild(child: Place, outer: View): View | undefined {
  const { step, entries } = child
  if (!isStepOf(outer.kind!, step)) return undefined
  const inherited: Layer[] = []
  for (const layer of outer.layers) {
    const part = layer.children!.get(step)
    if (part) inherited.push(part)
  }
  const view = viewOf(child, inherited, outer.isPristine)
  if (!view || outer.kind === 'object') return view

  const early = outer.isPristine ? entries?.get(EARLY_POSITION) : undefined
  view.position = entries && (entries.get(POSITION) ?? birthsOf(child)[0])?.position
  view.position ??= early?.position
  view.position ??= inherited[0] && [inherited[0].index]
  const isHidden = inherited[0]
    ? outer.kind !== 'map' && isSpareDefault(child, inherited[0], outer)
    : isTentative(child) && child.parent!.editsBelow > 0
  return view.position && !isHidden ? view : undefined
}

/**
 * A list has the default items of one version of the app, or a newcomer whose ids are random
 * would double them. Those of another version count once they are edited.
 */
function isSpareDefault(item: Place, { origin }: Layer, list: View): boolean {
  if (origin !== 'defaults' || list.layers.length === 1 || item.isTouched) return false
  const first = list.layers.find((layer) => layer.origin === 'defaults' && layer.children!.size > 0)
  return !first!.children!.has(item.step)
}

/** An early item without an id may be a copy of any other, so it yields to any edit of its list. */
export function isTentative({ step, entries }: Place): boolean {
  return step[0] === ITEM && !!entries?.has(EARLY_POSITION) && !entries.has(POSITION)
}
