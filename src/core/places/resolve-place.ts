import type { Path } from '../../values/path.js'
import { fault } from '../../values/truth-error.js'
import { Read } from './stand-in.js'
import { createTrace, readBehind, type Selector, type Trace } from './trace.js'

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
  const run = (trace: Trace): Read | undefined =>
    readBehind(readPlace(new Read(trace, state).handOut(), selector))

  const value = readPlace(state, selector)
  const trace = createTrace('place')
  const returned = run(trace)
  if (returned && returned.value === value) return pathOf(returned)

  // A primitive carries no mark of where it came from, and equal values prove nothing: 0 * 2 is 0.
  // So a read that could be the source is answered with a probe, to see whether that comes out.
  for (let at = trace.reads.length, probes = 0; at-- > 0 && probes < MOST_PROBES;) {
    const candidate = (trace.reads[at] as Read).value
    if (!Object.is(candidate, value) && (value !== undefined || candidate !== null)) continue
    probes++
    const probing = createTrace('place', undefined, at)
    const probed = run(probing)
    let source = probed
    while (source && source !== probing.reads[at]) source = source.parent
    if (probed && source) return pathOf(probed)
  }

  throw fault(
    'NOT_A_PLACE',
    String(selector),
    process.env.NODE_ENV !== 'production' &&
      `cannot write through ${String(selector)}: it computes a value or finds nothing. Return a part of the state, or check that it still exists.`,
  )
}

function pathOf({ parent, key }: Read): unknown[] {
  return parent ? [...pathOf(parent), key] : []
}
