import type { Path } from '../../values/path.js'
import { notAPlace } from './not-a-place.js'
import { pathOf, PlaceRun, type Step } from './place-run.js'
import type { Selector } from './stand-in.js'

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
 * The path of the place that `selector` names in `state`, which itself lies at `base`. The path may
 * lead through something that is missing; the write reports that.
 */
export function resolvePlace(state: unknown, selector: Selector, base: Path): Path {
  const follow = (run: PlaceRun): Step | undefined =>
    run.stepBehind(readPlace(run.handOut({ value: state }), selector))

  const value = readPlace(state, selector)
  const run = new PlaceRun()
  const returned = follow(run)
  if (returned && returned.value === value) return pathOf(returned, base)

  // A primitive carries no mark of where it came from, and equal values prove nothing: 0 * 2 is 0.
  // So a read that could be the source is answered with a probe, to see whether that comes out.
  for (let at = run.steps.length, probes = 0; at-- > 0 && probes < MOST_PROBES;) {
    const candidate = (run.steps[at] as Step).value
    if (!Object.is(candidate, value) && (value !== undefined || candidate !== null)) continue
    probes++
    const probed = follow(new PlaceRun(at))
    if (probed) return pathOf(probed, base)
  }
  throw notAPlace(selector, value, run, base)
}
