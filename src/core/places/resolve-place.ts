import { TruthError } from '../../values/truth-error.js'
import type { Path } from '../../values/path.js'
import { noteRead, pathOf, readBehind, type Read } from './stand-in.js'

export type Selector = (state: unknown) => unknown

/** A place is among a selector's last reads; trying them all would take quadratic time. */
const MOST_PROBES = 16

/** What `selector` reads, or `undefined` if the way there is gone. */
export function readPlace(state: unknown, selector: Selector): unknown {
  try {
    return selector(state)
  } catch {
    return undefined
  }
}

/**
 * The path of the place that `selector` names in `state`. The path may lead through something
 * that is missing; the write reports that.
 */
export function resolvePlace(state: unknown, selector: Selector): Path {
  const run = (reads: Read[], probeAt?: number): Read | undefined =>
    readBehind(readPlace(noteRead({ reads, probeAt, followsItems: true }, state), selector))

  const value = readPlace(state, selector)
  const reads: Read[] = []
  const returned = run(reads)
  if (returned && returned.value === value) return pathOf(returned)

  // A primitive carries no mark of where it came from, and equal values prove nothing: 0 * 2 is 0.
  // So a read that could be the source is answered with a probe, to see whether that comes out.
  const candidates = [...reads.entries()].filter(
    ([, read]) => Object.is(read.value, value) || (value === undefined && read.value === null),
  )
  for (const [index] of candidates.slice(-MOST_PROBES).reverse()) {
    const probeReads: Read[] = []
    const probed = run(probeReads, index)
    let source = probed
    while (source && source !== probeReads[index]) source = source.parent
    if (probed && source) return pathOf(probed)
  }

  throw new TruthError(
    'NOT_A_PLACE',
    `cannot write through ${String(selector)}: it computes a value or finds nothing. Return a part of the state, or check that it still exists.`,
  )
}
