import { Entries, isEntry, MANY, type Entry } from './entries.js'
import { join, layoutOf, quote, spellLayout, spellLeaf } from './layout.js'

/** One line of JSON that `decode` turns back into `value`, Dates, Maps and the like included. */
export function encode(value: unknown): string {
  return createEncoder()(value)
}

/** An `encode` for one state after another, which spells out only what is new in each. */
export function createEncoder(): (value: unknown) => string {
  let kept: Entries | undefined
  return (value) => {
    const entries = kept ?? new Entries()
    // A write that throws leaves its entries half changed.
    kept = undefined
    const root = spellPart(entries.advance(value))
    const text = `[${join([root, ...entries.apart.map(spellEntry)])}]`
    kept = entries
    return text
  }
}

function spellPart(part: unknown): string {
  if (!isEntry(part)) return spellLeaf(part)!
  return part.slot ? `{"$":${part.slot}}` : spellEntry(part)
}

/** A small branch of plain data, such as a row, is left to the engine, which is far quicker. */
function spellEntry(entry: Entry): string {
  return (entry.text ??=
    entry.size < MANY && !holdsApart(entry)
      ? quote(entry.value)
      : spellLayout(layoutOf(entry.value as object)!, entry.parts!.map(spellPart)))
}

function holdsApart({ parts }: Entry): boolean {
  return parts!.some((part) => isEntry(part) && (part.slot > 0 || holdsApart(part)))
}
