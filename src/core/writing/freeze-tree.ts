import {
  childOf,
  isFieldSame,
  isObject,
  keysOf,
  kindOf,
  type Fields,
  type Kind,
} from '../../values/containers.js'
import { freeze, stored } from '../../values/frozen.js'
import { shareTables } from '../../values/id-table.js'
import { formatPath, type Path } from '../../values/path.js'
import { admit, refuseDraft } from './admit.js'
import { freezeCollection } from './immer/freeze-collection.js'
import { changedKeys, type Fresh, type Touched } from './touched.js'

/**
 * One container to look into. It is a class for the sake of memory: after one large tree, V8 would put
 * such object literals straight into long-lived memory, where they keep replaced lists alive for longer.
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

/** Freezes what is new in `next`, and lists it in `touched`. `previous` is the tree that it was made from. */
export function freezeTree<T>(next: T, previous?: T, touched?: Touched): T {
  // The loop below also reaches what is pushed meanwhile, so no depth can overflow the stack.
  const steps: Step[] = []
  let parent = -1
  let key: unknown
  const where = (): string => formatPath(pathOf(steps, parent, key))

  function visit(value: object, before: unknown): void {
    if (value === before) return
    if (stored.has(value)) {
      // It was in the state before, or is in it twice.
      touched?.delete(value)
      return
    }
    const kind = admit(value, before, where)
    if (!kind) return
    if (kind !== kindOf(before)) before = undefined
    const keys = before ? changedKeys(before, value, touched) : undefined
    const step = new Step(value, before, keys, kind, parent, key)
    steps.push(step)
    stored.add(value)
    // A container that replaces none needs no entry: every watcher beneath it runs anyway.
    if (before && touched) {
      touched.set(value, step)
      // An earlier write's copy is forgotten, or a long batch would keep them all.
      touched.delete(before)
    }
    if (kind === 'map' || kind === 'set') freezeCollection(value)
    else freeze(value)
  }

  try {
    if (isObject(next)) visit(next, previous)
    // The loops use indexes, as iterators are slow until the engine has compiled them, as for a first state.
    while (++parent < steps.length) {
      const { value, before, kind, keys: changed } = steps[parent] as Step
      const isList = kind === 'array'
      const keys = changed ?? (isList ? undefined : keysOf(value))
      for (let at = 0, count = (keys ?? (value as [])).length; at < count; at++) {
        key = keys ? keys[at] : at
        if (kind === 'object' && before && isFieldSame(before, value, key)) continue
        if (kind === 'map' && isObject(key)) refuseDraft(key, where)
        // A key that changed may be gone, and must not lead to the prototype.
        const child =
          isList || (kind === 'object' && !changed)
            ? (value as Fields)[key as string]
            : childOf(value, key)
        if (isObject(child)) visit(child, childOf(before, key))
      }
    }
  } catch (error) {
    for (const { value } of steps) {
      stored.delete(value)
      touched?.delete(value)
    }
    throw error
  }
  // An edited list takes over the old list's table of ids. That needs frozen rows, so it comes last.
  for (const { value, before, keys, kind } of steps) {
    if (keys && kind === 'array') shareTables(before as unknown[], value as unknown[], keys)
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
