import { expectCount, refuseArgument } from '../values/expect.js'
import { TruthError } from '../core/index.js'
import { createPatcher, PatchFault } from './apply-patch.js'
import type { Patch } from './patches.js'

/**
 * The state after the first `count` entries of a log, or after all of them. Its arguments are
 * left as they are. An entry that is malformed or does not fit the state is an error.
 *
 * @example
 * const late = createStore(replay(log.initial, log.entries))
 * const afterThree = replay(log.initial, log.entries, 3)
 */
export function replay<T>(
  initial: T,
  entries: readonly { readonly patches: readonly Patch[] }[],
  count = Infinity,
): T {
  if (!Array.isArray(entries)) {
    refuseArgument(`replay needs an array of entries, not ${typeof entries}. Pass log.entries.`)
  }
  expectCount(count, 'count')

  const patcher = createPatcher(initial)
  let place = 'the entries'
  try {
    for (let at = 0; at < Math.min(count, entries.length); at++) {
      const patches: unknown = entries[at]?.patches
      place = `entries[${at}]`
      if (!Array.isArray(patches)) throw new PatchFault('it has no array of patches')
      for (const [nth, patch] of patches.entries()) {
        const path: unknown = patch?.path
        place = `entries[${at}].patches[${nth}]${typeof path === 'string' ? ` at "${path}"` : ''}`
        patcher.apply(patch)
      }
    }
    place = 'the entries'
    return patcher.finish() as T
  } catch (error) {
    if (!(error instanceof PatchFault)) throw error
    throw new TruthError(
      'INVALID_LOG',
      `cannot replay ${place}: ${error.message}. Pass a log's entries, whole and in order, with that log's initial state.`,
    )
  }
}
