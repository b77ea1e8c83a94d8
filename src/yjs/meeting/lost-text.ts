import { kindOf } from '../../values/containers.js'
import { containerLike, contentsOf } from '../../values/diff/contents.js'
import type { TruthError } from '../../values/truth-error.js'
import { textConflict } from '../errors.js'
import type { Place } from '../place.js'

/** The error that hands over a text which gave way, at its place in the state that is shown. */
export function lostText(shown: unknown, place: Place, text: string): TruthError {
  const path: unknown[] = []
  const put = (value: unknown, [child, ...rest]: Place[]): unknown => {
    if (!child) return text
    const { keys, values } = contentsOf(value)
    const isField = kindOf(value) === 'object'
    const at = isField ? keys!.indexOf(child.step.slice(1)) : child.indexIn(child.parent!.items!)
    path.push(keys && kindOf(value) !== 'set' ? keys[at] : at)
    const edited = [...values]
    edited[at] = put(values[at], rest)
    return containerLike(value, { keys: kindOf(value) === 'set' ? edited : keys, values: edited })
  }
  const state = put(shown, wayTo(place))
  return textConflict(path, state)
}

function wayTo(place: Place): Place[] {
  return place.parent ? [...wayTo(place.parent), place] : []
}
