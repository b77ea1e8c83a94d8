import { freeze } from 'immer'
import { childOf, isObject, keysOf, kindOf, type Fields } from '../../values/containers.js'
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
  const visit = (value: unknown, before: unknown): void => {
    if (value === before || !isObject(value)) return
    if (frozen.has(value)) return void touched?.delete(value)
    if (!admit(value, before, where)) return
    const step = { value, before, keys: changedKeys(before, value, touched), parent, key }
    frozen.add(value)
    steps.push(step)
    // An earlier write's copy is forgotten, or a long batch would keep them all.
    touched?.set(value, step).delete(before)
  }

  try {
    visit(next, previous)
    // Indexed, since a first state meets these loops before they are compiled.
    while (++parent < steps.length) {
      const { value, before, keys = keysOf(value) } = steps[parent] as Step
      const kind = kindOf(value)
      const isPlain = kind === 'object' || kind === 'array'
      for (let at = 0; at < keys.length; at++) {
        key = keys[at]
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
    const { value, before, keys } = steps[parent] as Step
    freeze(value)
    if (keys) shareTable(before, value, keys)
  }
  return next
}

function pathOf(steps: Step[], parent: number, key: unknown): Path {
  const path = []
  for (let step; (step = steps[parent]); { parent, key } = step) path.push(key)
  return path.reverse()
}
