/** Rows that take about `bytes` as JSON. They are random, so that no storage can compress them. */
export function randomRows(bytes) {
  const text = () => btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(27))))
  const row = () => ({ id: crypto.randomUUID(), title: text() })
  return Array.from({ length: bytes / (JSON.stringify(row()).length + 1) }, row)
}

/** A short stand-in for a large value, so that it need not leave the page to be compared. */
export async function digestOf(value) {
  const digest = await crypto.subtle.digest(
    'SHA-1',
    new TextEncoder().encode(JSON.stringify(value)),
  )
  return new Uint8Array(digest).join()
}
