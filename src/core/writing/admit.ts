import { kindOf, MOST_HOLES, type Kind } from '../../values/containers.js'
import { hasMoreHolesThan } from '../../values/holes.js'
import { fault } from '../../values/truth-error.js'
import { isAnyDraft } from './drafts.js'
import { holdsDraft, refuseIdsAsKeys, warnOfReactive } from './edit-checks.js'

/** Checks an object that is entering the state at `where`. Returns its kind, if it is a container. */
export function admit(value: object, before: unknown, where: () => string): Kind | undefined {
  if (isAnyDraft(value)) refuseDraft(value, where)
  const kind = kindOf(value) ?? adoptCollection(value)
  if (kind === 'array') refuseHoles(value as unknown[], before, where)
  if (process.env.NODE_ENV !== 'production') {
    if (kind === 'array') refuseIdsAsKeys(value as unknown[], where)
    if (kind) warnOfReactive(value)
    else refuseDraft(value, where)
  }
  return kind
}

/** Refuses a draft where Immer does not look for one, and so would leave it to die. */
export function refuseDraft(value: object, where: () => string): void {
  if (isAnyDraft(value) || (process.env.NODE_ENV !== 'production' && holdsDraft(value))) {
    throw fault(
      'ESCAPED_DRAFT',
      `${where()} holds a draft`,
      process.env.NODE_ENV !== 'production' &&
        `cannot store ${where()}: it holds a draft, which dies with its recipe. Use current(draft), or original(draft) for a Map's key.`,
    )
  }
}

/** Makes a Map or Set from another realm one of ours. Immer would let a recipe mutate it. */
function adoptCollection(value: object): Kind | undefined {
  // Only the built-in class has this text; a subclass has its own.
  const text = String(Object.getPrototypeOf(value)?.constructor)
  for (const Class of [Map, Set]) {
    if (text === String(Class)) Reflect.setPrototypeOf(value, Class.prototype)
  }
  return kindOf(value)
}

function refuseHoles(list: unknown[], before: unknown, where: () => string): void {
  const growth = list.length - (Array.isArray(before) ? before.length : 0)
  if (growth <= MOST_HOLES || !hasMoreHolesThan(list, MOST_HOLES)) return
  throw fault(
    'INVALID_ARGUMENT',
    `${where()} is mostly holes`,
    process.env.NODE_ENV !== 'production' &&
      `cannot store ${where()}: an array of length ${list.length} that is mostly holes. If an id was used as an index, push the row or use a Map.`,
  )
}
