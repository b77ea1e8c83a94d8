import type { Layer } from '../layout/layers.js'
import { encodeLeaf } from '../layout/leaves.js'
import { ITEM } from '../layout/steps.js'
import type { Mirror } from '../mirror.js'
import type { Place } from '../place.js'
import { editText } from '../writing/edit-text.js'
import { textAt } from '../writing/pens.js'

// A default item without an id is named by its JSON, so two versions of an app that order its keys
// differently give it two names. Stored documents depend on those names, so they have to stay.

/** A place, and what one version's defaults hold there. */
type Side = readonly [Place, Layer | undefined]

/** Moves the edits of one version's items to their twins in the defaults that count more. */
export function joinTwins(mirror: Mirror, [from, spare]: Side, [to, kept]: Side): void {
  if (from !== to) moveEntries(mirror, from, to, spare?.leaf)
  else if (!spare || !kept) return
  const twins = twinsOf(spare, kept)
  from.children?.forEach((child, step) => {
    if (!child.isTouched) return
    const twin = twins.get(step) ?? step
    const [inSpare, inKept] = [spare?.children?.get(step), kept?.children?.get(twin)]
    joinTwins(mirror, [child, inSpare], [to.child(twin), inKept])
  })
}

function moveEntries(mirror: Mirror, from: Place, to: Place, defaultValue: unknown): void {
  from.entries?.forEach(({ raw, text }, slot) => {
    if (text) {
      // Left to the client that shows it: typing that two clients repeat would be doubled.
      if (!from.sources) return
      const start = typeof defaultValue === 'string' ? defaultValue : ''
      editText(textAt(mirror, to, start), start, text.toString())
      to.markStale()
    } else if (!to.entries?.has(slot)) {
      mirror.set(to, slot, raw as string)
    }
    mirror.delete(from, slot)
  })
}

/** For the items that only `spare` has, the steps of the equal items that only `kept` has. */
function twinsOf(spare: Layer | undefined, kept: Layer | undefined): Map<string, string> {
  const itemsOnlyIn = (one: Layer | undefined, other: Layer | undefined): [string, Layer][] =>
    [...(one?.children ?? [])].filter(([step]) => step[0] === ITEM && !other?.children?.has(step))

  const free = new Map<string, string[]>()
  for (const [step, item] of itemsOnlyIn(kept, spare)) {
    const spelling = spell(item)
    free.set(spelling, [...(free.get(spelling) ?? []), step])
  }
  return new Map(
    itemsOnlyIn(spare, kept).map(([step, item]) => [step, free.get(spell(item))?.shift() ?? step]),
  )
}

/** The same for equal values, whatever the order of their keys. */
function spell({ kind, leaf, children }: Layer): string {
  if (!children) return JSON.stringify(encodeLeaf(leaf))
  const parts = [...children].map(
    ([step, child]) => JSON.stringify(step[0] === ITEM ? '' : step) + spell(child),
  )
  return `${kind}(${(kind === 'object' ? parts.sort() : parts).join()})`
}
