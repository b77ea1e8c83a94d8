/** Spaces, and the marks that come along unseen when text is copied: zero-width and bidi ones. */
const UNSEEN = '\\s\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069'
/** Joiners are spelling inside Persian and Indic words and emoji, so they are stray only at an end. */
const SEEN = `[^${UNSEEN}\u200c\u200d]`
const FIRST_TO_LAST_SEEN = /* @__PURE__ */ new RegExp(`${SEEN}([^]*${SEEN})?`)
const ANY_UNSEEN = /* @__PURE__ */ new RegExp(`[${UNSEEN}]`)

export function trimUnseen(text: string): string {
  return FIRST_TO_LAST_SEEN.exec(text)?.[0] ?? ''
}

export function hasUnseen(text: string): boolean {
  return ANY_UNSEEN.test(text)
}

export function isBlank(text: string): boolean {
  return !/[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u.test(text)
}

let graphemes: Intl.Segmenter | undefined

/** Counts as a reader would: a letter with its accents is one, and so is any emoji. */
export function countCharacters(text: string, stopAbove: number): number {
  // Hermes has no segmenter.
  const characters = Intl.Segmenter
    ? (graphemes ??= new Intl.Segmenter()).segment(text)
    : text.normalize()
  let count = 0
  for (const _ of characters) if (++count > stopAbove) break
  return count
}
