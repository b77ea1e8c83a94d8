import { freeze } from 'immer'
import {
  childOf,
  isObject,
  keysOf,
  kindOf,
  type Fields,
  type Kind,
} from '../../values/containers.js'
import { shareTables } from '../../values/id-table.js'
import { formatPath, type Path } from '../../values/path.js'
import { admit, refuseDraft } from './admit.js'
import { changedKeys, type Fresh, type Touched } from './touched.js'

/**
 * Containers known to be deeply frozen; `Object.isFrozen` cannot vouch for what is beneath. Noting
 * costs more than freezing, so a wholly new branch, as from a load, is noted only if it comes again.
 */
const vouched = new WeakSet<object>()

/**
 * Not an object literal. After one large tree V8 would make those in its old space for good, where
 * dead steps keep each list that an edit replaces alive until a full collection.
 */
class Step implements Fresh {
  declare readonly value: object
  declare readonly before: unknown
  declare readonly keys: unknown[] | undefined
  declare readonly kind: Kind
  /** The index of the step that holds this one, under `key`. */
  declare readonly parent: number
  declare readonly key: unknown

  constructor(
    value: object,
    before: unknown,
    keys: Fresh['keys'],
    kind: Kind,
    parent: number,
    key: unknown,
  ) {
    this.value = value
    this.before = before
    this.keys = keys
    this.kind = kind
    this.parent = parent
    this.key = key
  }
}

/** Freezes what is new in `next`, and notes it. `previous` is the tree that it was made from. */
export function freezeTree<T>(next: T, previous?: T, touched?: Touched): T {
  // The loop below also reaches what is pushed meanwhile, so no depth can overflow the stack.
  const steps: Step[] = []
  let parent = -1
  let key: unknown
  const where = (): string => formatPath(pathOf(steps, parent, key))

  /** The items that the list in hand had before, if so many changed that rows may have moved. */
  let oldItems: Set<unknown> | undefined

  function visit(value: object, before: unknown): void {
    if (value === before) return
    if (oldItems?.has(value) || vouched.has(value)) {
      // It is not new, or it stands in two places.
      touched?.delete(value)
      return
    }
    const kind = admit(value, before, where)
    if (!kind) return
    if (kind !== kindOf(before)) before = undefined
    const keys = before ? changedKeys(before, value, touched) : undefined
    const step = new Step(value, before, keys, kind, parent, key)
    steps.push(step)
    const isMetAgain = Object.isFrozen(value)
    if (before || isMetAgain) vouched.add(value)
    if (isMetAgain) {
      touched?.delete(value)
      return
    }
    // Where nothing stood, all beneath is woken anyway.
    if (before && touched) {
      touched.set(value, step)
      // An earlier write's copy is forgotten, or a long batch would keep them all.
      touched.delete(before)
    }
    // Immer also blocks the methods of a Map or Set.
    if (kind === 'map' || kind === 'set') freeze(value)
    else Object.freeze(value)
  }

  try {
    if (isObject(next)) visit(next, previous)
    // Indexed, since a first state meets these loops before they are compiled.
    while (++parent < steps.length) {
      const { value, before, kind, keys: changed } = steps[parent] as Step
      const isList = kind === 'array'
      const keys = changed ?? (isList ? undefined : keysOf(value))
      const mayHaveMoved = isList && changed && changed.length * 8 > (before as []).length
      oldItems = mayHaveMoved ? new Set(before as []) : undefined
      for (let at = 0, count = (keys ?? (value as [])).length; at < count; at++) {
        key = keys ? keys[at] : at
        if (kind === 'map' && isObject(key)) refuseDraft(key, where)
        const child =
          isList || kind === 'object' ? (value as Fields)[key as string] : childOf(value, key)
        if (isObject(child)) visit(child, childOf(before, key))
      }
    }
  } catch (error) {
    for (const { value } of steps) {
      vouched.delete(value)
      touched?.delete(value)
    }
    throw error
  }
  // Only now are the rows frozen, which a table counts on.
  for (const { value, before, keys } of steps) {
    if (keys) shareTables(before as unknown[], value as unknown[], keys)
  }
  return next
}

function pathOf(steps: Step[], parent: number, key: unknown): Path {
  const path = []
  for (let step = steps[parent]; step; step = steps[step.parent]) {
    path.push(key)
    key = step.key
  }
  return path.reverse()
}
