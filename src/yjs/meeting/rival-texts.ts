import { digest } from '../layout/hash.js'
import { partAt, type Layer } from '../layout/layers.js'
import { BIRTH, EARLY_VALUE } from '../layout/slots.js'
import type { Meeting, Mirror } from '../mirror.js'
import type { Place, Source } from '../place.js'
import type { TextPlace } from '../reading/reader.js'
import { birthsOf, type View } from '../reading/view.js'
import { splicesOf } from '../splices.js'
import { fitsInText } from '../writing/edit-text.js'

// Clients that start typing from different strings make two Y.Texts for one place, which cannot
// merge. The format shows the one whose slot sorts first, and any text before a whole string. So a
// client that finds such rivals chooses one, deletes those that hide it, and reports the others.
// It never deletes one that its choice hides, or two clients that disagree would delete both.

/** How many times as much a newcomer must have typed to displace the text of an earlier editor. */
const HEAD_START = 10

interface Context {
  readonly mirror: Mirror
  readonly meeting: Meeting | undefined
  readonly defaults: readonly Layer[]
  onLost(place: Place, text: string): void
}

/** Looks at a text that has been read. Returns the writes that settle its rivals, if it has any. */
export function settleText(text: TextPlace, context: Context): (() => void)[] {
  const { place, view, shown } = text
  const known = place.sources
  const sources = view?.text ? sourcesOf(place, view) : []
  place.showSources(sources)
  if (typeof shown !== 'string' || (!known && sources.length < 2)) return []
  const isWritten = (): boolean => countTyped(shown, place, context.defaults) > 0

  if (known && !sources.includes(known[0]!)) {
    // Another client has put a new text here, as an undo does, perhaps unaware of our typing.
    const next = view?.text?.toString() ?? view?.layers[0]!.leaf
    const mayBeUnsent = context.mirror.typedIn.has(known[0] as object) || context.meeting
    if (mayBeUnsent && fitsInText(next) && next !== shown && isWritten()) {
      context.onLost(place, shown)
    }
    return []
  }

  const ours = known?.[0] ?? sources.find((source) => String(source) === shown && isWritten())
  const holder = ours ?? sources[0]!
  const isNew = (source: Source): boolean =>
    !known?.includes(source) && String(source) !== String(holder) && !hasDefeated(holder, source)
  const rivals = sources.filter((source) => source === holder || isNew(source))
  if (rivals.length < 2) return []

  const { winner, losers } = choose(text, rivals, ours, context)
  const hiding = sources.slice(0, sources.indexOf(winner))
  place.showSources(sources.slice(hiding.length))
  const deletions = [...place.entries!]
    .filter(([, entry]) => hiding.includes(entry.text!))
    .map(([slot]) => slot)
  return [
    ...deletions.map((slot) => () => context.mirror.delete(place, slot)),
    ...losers.map((loser) => () => noteDefeat(winner, loser)),
  ]
}

/**
 * Picks the rival that stays, and reports the others. `ours` is the one that the store shows. If it
 * shows none, as when a stored document is opened, the first counts as the earlier editor's.
 */
function choose(
  { place, view }: TextPlace,
  rivals: readonly Source[],
  ours: Source | undefined,
  { meeting, defaults, onLost }: Context,
): { winner: Source; losers: Source[] } {
  const holder = ours ?? rivals[0]!
  const lead = ours === undefined ? 1 : meeting ? meeting.theirs - meeting.ours : 0
  const typedIn = (source: Source): number => countTyped(String(source), place, defaults)
  const isEarly = (source: Source): boolean =>
    typeof source === 'string' && view!.layers[0] === place.entries!.get(EARLY_VALUE)?.layer
  const score = (source: Source): number => {
    const ownLead = source === holder ? lead : -lead
    // An update made before the call may be an old copy, unless the other side is the newcomer.
    if (isEarly(source) && (!meeting || ownLead < 0)) return -1
    return typedIn(source) * (ownLead > 0 ? HEAD_START : 1)
  }
  const winner = rivals.reduce((best, source) => (score(source) > score(best) ? source : best))

  const losers = rivals.filter((source) => source !== winner && typedIn(source) > 0)
  for (const loser of losers) {
    // `EarlyEdits` tells the client whose update gives way.
    if (ours === undefined || !isEarly(loser)) onLost(place, String(loser))
  }
  return { winner, losers }
}

/** A loser stays in the document. This keeps it from being reported each time that is opened. */
function noteDefeat(winner: Source, loser: Source): void {
  if (typeof winner === 'object') winner.setAttribute(digest(String(loser)), true)
}

function hasDefeated(winner: Source, loser: Source): boolean {
  return typeof winner === 'object' && winner.getAttribute(digest(String(loser))) === true
}

/** The texts of a place in the order of their slots, and then a string that none was begun from. */
function sourcesOf(place: Place, { layers: [whole] }: View): Source[] {
  const texts = birthsOf(place).flatMap(({ text }) => text ?? [])
  if (typeof whole?.leaf !== 'string' || whole.origin !== 'edit') return texts
  const slots = [...place.entries!.keys()].filter((slot) => slot[0] === BIRTH)
  // A slot with a stamp, which has a dot, does not say what its text was begun from.
  const isBegunFrom =
    slots.some((slot) => slot.includes('.')) || slots.includes(BIRTH + digest(whole.leaf))
  return isBegunFrom ? texts : [...texts, whole.leaf]
}

/** How many characters it takes to make `text` from nothing, or from a default. */
function countTyped(text: string, { steps }: Place, defaults: readonly Layer[]): number {
  const counts = defaults.map((layer) => {
    const start = partAt(layer, steps)?.leaf
    if (typeof start !== 'string') return Infinity
    const splices = splicesOf(start, text)
    return splices.reduce((sum, { start, end, insert }) => sum + end - start + insert.length, 0)
  })
  return Math.min(text.length, ...counts)
}
