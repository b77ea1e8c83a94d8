import { expectFunction, expectReadable } from '../../values/expect.js'
import { checkedFor, noteSources } from '../watching/check-outside-reads.js'
import { isSameResult } from '../watching/same-result.js'
import { nameAfter } from '../watching/selector-warnings.js'
import { standInBehind } from '../places/stand-in.js'
import { BaseReadable } from './base-readable.js'
import { combine } from './combine.js'
import { isSettled } from './commit-queue.js'
import { NONE, Selection } from './selection.js'
import type { Equals, Readable } from './types.js'

type StatesOf<Sources> = {
  [K in keyof Sources]: Sources[K] extends Readable<infer T> ? T : never
}

/**
 * A read-only value computed from one readable or several. It is computed when first needed,
 * cached, and keeps its identity while the result is equal. `equals` replaces the default comparison.
 *
 * @example
 * const open = derive(store, (s) => s.todos.filter((todo) => !todo.done))
 * const total = derive([cart, prices], (items, price) => items.length * price.each)
 */
export function derive<T, V>(
  source: Readable<T>,
  compute: (state: T) => V,
  equals?: Equals<NoInfer<V>> | null,
): Readable<V>
export function derive<const Sources extends readonly Readable<unknown>[], V>(
  sources: Sources,
  compute: (...states: StatesOf<Sources>) => V,
  equals?: Equals<NoInfer<V>> | null,
): Readable<V>
export function derive(
  from: Readable<unknown> | Readable<unknown>[],
  typedCompute: (...states: never) => unknown,
  equals?: Equals<unknown> | null,
): Readable<unknown> {
  const compute = typedCompute as (...states: unknown[]) => unknown
  expectFunction(compute, "derive's second argument")
  expectFunction((equals ??= isSameResult), 'equals')
  for (const source of [from].flat()) expectReadable(source, 'derive')
  if (!Array.isArray(from)) return deriveOne(from, compute, equals)
  // By index: spreading the states would count as reading all of each.
  const computeAll = (states: unknown[]): unknown => compute(...from.map((_, at) => states[at]))
  if (process.env.NODE_ENV !== 'production') nameAfter(computeAll, compute)
  return deriveOne(combine([...from]), computeAll, equals)
}

function deriveOne<T, V>(
  source: Readable<T>,
  compute: (state: T) => V,
  equals: Equals<V>,
): Readable<V> {
  const selection = new Selection(
    process.env.NODE_ENV === 'production' ? compute : checkedFor(source, compute),
    equals,
    NONE,
  )
  let initial: { value: V } | undefined
  /** What our watcher's latest run gave, or the equal value that was kept in its place. */
  let latest: V
  /** Whether that is the value between commits. It needs no new run after a commit that skipped the watcher. */
  let isCurrent = false

  const select = (state: T): unknown => {
    // A result made of stand-ins must not enter the cache.
    if (standInBehind(state)) return compute(state)
    isCurrent = false
    latest = selection.read(state)
    isCurrent = true
    return selection.result
  }
  if (process.env.NODE_ENV !== 'production') nameAfter(select, compute)

  const read = (): V => (isCurrent && isSettled() ? latest : selection.read(source.getState()))
  const derived = new BaseReadable({
    read,
    readInitial() {
      const state = source.getInitialState()
      // Shared with the current value while it can be, so that hydration does not render twice.
      initial ??= { value: Object.is(state, source.getState()) ? read() : compute(state) }
      return initial.value
    },
    connect(publish) {
      const hear = (): void => {
        const previous = published
        publish((published = latest), previous)
      }
      const stop = source.watch(select, hear, () => Object.is(latest, published))
      let published = latest
      // A batch that is open now may yet be taken back.
      isCurrent = isSettled()
      return () => {
        isCurrent = false
        stop()
      }
    },
  })
  if (process.env.NODE_ENV !== 'production') noteSources(derived, [source])
  return derived
}
