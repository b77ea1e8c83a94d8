import { freeze, isDraft } from 'immer'
import { TruthError } from '../../values/truth-error.js'
import { tick } from '../watching/commit-queue.js'
import { childOf, isObject, keysOf, kindOf, type Fields } from '../../values/containers.js'
import { warnOfReactive } from './edit-warnings.js'
import { touchedKeys } from './touched-keys.js'

/** When each container was deeply frozen. `Object.isFrozen` cannot vouch for what is beneath. */
const frozenAt = new WeakMap<object, number>()

export function wasFrozenBefore(value: unknown, time: number): boolean {
  return (frozenAt.get(value as object) ?? time) < time
}

/** Freezes what is new in `next`. `previous` is the frozen tree that it was made from. */
export function freezeTree<T>(next: T, previous?: T): T {
  // Each new container, and the value that it replaces. The loop below also reaches what
  // is pushed meanwhile, so neither depth nor a cycle can overflow the stack.
  const fresh: object[] = []
  const replaced: unknown[] = []
  const time = tick()
  const visit = (value: unknown, before: unknown): void => {
    if (value === before || frozenAt.has(value as object) || !(isDraft(value) || kindOf(value)))
      return
    frozenAt.set(value as object, time)
    fresh.push(value as object)
    replaced.push(before)
  }

  try {
    visit(next, previous)
    for (let index = 0; index < fresh.length; index++) {
      const container = fresh[index] as Fields
      if (isDraft(container)) throw escapedDraft()
      if (process.env.NODE_ENV !== 'production') warnOfReactive(container)
      const before = replaced[index]
      const isPlain = !(container instanceof Map || container instanceof Set)
      const keys = touchedKeys(before, container) ?? keysOf(container)
      // Indexed, since a first state meets this loop before it is compiled, when iterators are slow.
      for (let at = 0; at < keys.length; at++) {
        const child = isPlain ? container[keys[at] as string] : childOf(container, keys[at])
        if (isObject(child)) visit(child, childOf(before, keys[at]))
      }
    }
  } catch (error) {
    for (const container of fresh) frozenAt.delete(container)
    throw error
  }
  // Only now, so that a refused value is left as it came.
  fresh.forEach((container) => freeze(container))
  return next
}

function escapedDraft(): TruthError {
  return new TruthError(
    'ESCAPED_DRAFT',
    "cannot store another recipe's draft. Store a copy, such as Immer's current(draft).",
  )
}
