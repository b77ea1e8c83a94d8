import { freeze } from 'immer'
import {
  childOf,
  isObject,
  keysOf,
  kindOf,
  type Fields,
  type Kind,
} from '../../values/containers.js'
import { shareTable } from '../../values/id-table.js'
import { formatPath, type Path } from '../../values/path.js'
import { admit, refuseDraft } from './admit.js'
import { changedKeys, type Fresh, type Touched } from './touched.js'

/** The containers that are deeply frozen. `Object.isFrozen` cannot vouch for what is beneath. */
const frozen = new WeakSet<object>()

export function isDeeplyFrozen(value: unknown): boolean {
  return frozen.has(value as object)
}

interface Step extends Fresh {
  readonly kind: Kind
  /** The index of the step that holds this one, under `key`. */
  readonly parent: number
  readonly key: unknown
}

/** Freezes what is new in `next`, and notes it. `previous` is the tree that it was made from. */
export function freezeTree<T>(next: T, previous?: T, touched?: Touched): T {
  // The loop below also reaches what is pushed meanwhile, so no depth can overflow the stack.
  const steps: Step[] = []
  let parent = -1
  let key: unknown
  const where = (): string => formatPath(pathOf(steps, parent, key))

  function visit(value: object, before: unknown): void {
    if (value === before) return
    if (frozen.has(value)) return void touched?.delete(value)
    const kind = admit(value, before, where)
    if (!kind) return
    // Where nothing stood, all beneath is woken anyway, so a loaded list need not note its rows.
    const keys = before ? changedKeys(before, value, touched) : undefined
    const step = { value, before, keys, kind, parent, key }
    frozen.add(value)
    steps.push(step)
    // An earlier write's copy is forgotten, or a long batch would keep them all.
    if (before) touched?.set(value, step).delete(before)
  }

  try {
    if (isObject(next)) visit(next, previous)
    // Indexed, since a first state meets these loops before they are compiled.
    while (++parent < steps.length) {
      const {
        value,
        before,
        kind,
        keys = kind === 'array' ? undefined : keysOf(value),
      } = steps[parent] as Step
      const isPlain = kind === 'object' || kind === 'array'
      for (let at = 0, count = (keys ?? (value as [])).length; at < count; at++) {
        key = keys ? keys[at] : at
        if (kind === 'map' && isObject(key)) refuseDraft(key, where)
        const child = isPlain ? (value as Fields)[key as string] : childOf(value, key)
        if (isObject(child)) visit(child, childOf(before, key))
      }
    }
  } catch (error) {
    for (const { value } of steps) {
      frozen.delete(value)
      touched?.delete(value)
    }
    throw error
  }
  // Only now, so that a refused value is left as it came. Rows come before their list's table.
  while (parent-- > 0) {
    const { value, before, kind, keys } = steps[parent] as Step
    // Immer also blocks the methods of a Map or Set.
    if (kind === 'map' || kind === 'set') freeze(value)
    else Object.freeze(value)
    if (keys && kind === 'array') shareTable(before, value, keys)
  }
  return next
}

function pathOf(steps: Step[], parent: number, key: unknown): Path {
  const path = []
  for (let step; (step = steps[parent]); { parent, key } = step) path.push(key)
  return path.reverse()
}
