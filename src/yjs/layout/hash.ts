/** FNV-1a over UTF-16 code units. Part of the stored format, as names are made of it. */
export function hash32(text: string, basis = 0x811c9dc5): number {
  let hash = basis
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 0
}

/** A short name that every client gives to the same text. */
export function digest(text: string): string {
  return (hash32(text) * 2 ** 21 + (hash32(text, text.length) >>> 11)).toString(36)
}
