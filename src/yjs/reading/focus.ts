import type { Fields } from '../../values/containers.js'
import type { Path } from '../../values/path.js'
import type { Place } from '../place.js'
import { viewOfChild, type View } from './view.js'

/** A place, as the document and as the store have it. */
interface Focus {
  readonly place: Place
  readonly view: View | undefined
  readonly shown: unknown
  readonly path: Path
}

/** The deepest place that holds all the unread changes. After an edit to one title, that is the title. */
export function narrow(focus: Focus): Focus {
  const { place, view, shown, path } = focus
  if (place.isStale || place.isLocal || place.unread?.size !== 1) return focus
  if ((view?.kind !== 'object' && view?.kind !== 'array') || !place.shows(view.kind, shown)) {
    return focus
  }
  const child = place.unread.values().next().value!
  const inner = child.isStale ? undefined : viewOfChild(child, view)
  const key = view.kind === 'array' ? child.indexIn(place.items!) : child.step.slice(1)
  if (!inner || !Object.hasOwn(shown as object, key)) return focus
  return narrow({ place: child, view: inner, shown: (shown as Fields)[key], path: [...path, key] })
}
