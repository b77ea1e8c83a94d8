import { computed, shallowRef, toRaw, toValue, triggerRef, type MaybeRefOrGetter } from 'vue'
import { expectFunction, expectReadable } from '../values/expect.js'
import type { Equals, Readable } from '../core/index.js'
import { nameAfter, NONE, Selection, type Latest } from '../core/bindings.js'
import { useRenderPhase } from './render-phase.js'
import { useServerCommits } from './server-commits.js'
import { manualEffect, withoutTracking } from './without-tracking.js'

const THREW = /* @__PURE__ */ Symbol()

/**
 * The subscription behind every composable. Returns a reactive getter.
 *
 * `s => s.todos[index.value]` depends on the store and on a Vue ref, and a change of either may change
 * what it reads of the other. So when the ref changes, the store gets a new watcher, which learns the
 * new paths. When the store changes, the selector runs under Vue again, which learns the new refs.
 */
export function useSelection<T, V>(
  from: MaybeRefOrGetter<Readable<T>>,
  selector: (state: T) => V,
  equals: Equals<V>,
): () => V {
  const source = computed(() => {
    const readable = toRaw(toValue(from))
    expectReadable(readable, 'useStore')
    return readable
  })
  withoutTracking(() => source.value)
  expectFunction(selector, 'a selector')
  expectFunction(equals, 'equals', 'Pass one such as deepEqual, or leave it out.')

  const latest: Latest<V> = { current: NONE }
  let selection: Selection<T, V>
  const wakes = shallowRef()
  let isWaking = false
  let unwatch: (() => void) | undefined
  const phase = useRenderPhase(() => {
    unwatch?.()
    reader.stop()
  })
  const trackOnServer = phase.isOnServer ? useServerCommits(source) : undefined

  const readState = (): T =>
    phase.isHydrating.value ? source.value.getInitialState() : source.value.getState()

  const tracked = computed(() => {
    void wakes.value
    const keepsWatcher = isWaking
    isWaking = false
    if (!keepsWatcher) withoutTracking(watchAfresh)
    // A new one, since the same state may give another result now that a ref has changed.
    selection = new Selection(selector, equals, latest)
    try {
      return selection.read(readState())
    } catch (error) {
      // It is thrown only when the ref is read, so a deleted row never throws it.
      return { error }
    }
  })
  // Kept, since from Vue 3.6 a `computed` that loses its last reader runs again, and would watch afresh.
  const reader = manualEffect(() => tracked.value)
  const refresh = (): unknown => reader.run()

  // A commit may be made inside any Vue effect, which must not inherit the selector's refs.
  const guarded = (state: T): unknown => {
    try {
      return withoutTracking(() => selector(state))
    } catch {
      return THREW
    }
  }
  if (process.env.NODE_ENV !== 'production') nameAfter(guarded, selector)

  function watchAfresh(): void {
    unwatch?.()
    if (phase.isOnServer || phase.isStopped || phase.isHydrating.value) return
    // Passed as `equals`, and normally false, so that every run of the selector calls `wake`. If a ref
    // has changed since the last read, `refresh` replaces this watcher. It then answers "equal", or the
    // store would see a new result for the same state and warn of an impure selector.
    const isReplaced = (): boolean => {
      refresh()
      return unwatch !== stop
    }
    const stop = source.value.watch(guarded, wake, isReplaced)
    unwatch = stop
  }

  function wake(): void {
    isWaking = true
    triggerRef(wakes)
    refresh()
  }

  return () => {
    void tracked.value
    trackOnServer?.()
    // Inside a batch or a listener, the state may have changed before our watcher has heard of it.
    try {
      return withoutTracking(() => selection.read(readState()))
    } catch (error) {
      if (phase.isLeaving && latest.current !== NONE) return latest.current
      throw error
    }
  }
}
