import { computed, shallowRef, toRaw, toValue, triggerRef, type MaybeRefOrGetter } from 'vue'
import { expectFunction, expectReadable } from '../values/expect.js'
import type { Equals, Readable } from '../core/index.js'
import { NONE, Selection, Subscription } from '../core/bindings.js'
import { useRenderPhase } from './render-phase.js'
import { useServerCommits } from './server-commits.js'
import { manualEffect, withoutTracking } from './without-tracking.js'

/**
 * The subscription behind every composable. Returns a reactive getter.
 *
 * `s => s.todos[index.value]` depends on the store and on a Vue ref, and a change of either may change
 * what it reads of the other. So when the ref changes, the store gets a new selection, and learns the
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

  let selection = new Selection(selector, equals, NONE)
  let subscription: Subscription<T, V> | undefined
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
    if (isWaking) selection.forget()
    else selection = new Selection(selector, equals, selection.kept)
    isWaking = false
    withoutTracking(follow)
    try {
      const state = readState()
      return subscription ? subscription.read(selection, state) : selection.read(state)
    } catch (error) {
      // It is thrown only when the ref is read, so a deleted row never throws it.
      return { error }
    }
  })
  // Kept, since from Vue 3.6 a `computed` that loses its last reader runs again, and would watch afresh.
  const reader = manualEffect(() => tracked.value)
  const refresh = (): unknown => reader.run()

  function follow(): void {
    if (subscription?.source === source.value) return
    unwatch?.()
    if (phase.isOnServer || phase.isStopped || phase.isHydrating.value) return
    subscription = new Subscription(source.value)
    unwatch = subscription.subscribe(wake)
  }

  function wake(): void {
    // First for a ref that has changed since the last read.
    refresh()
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
      if (phase.isLeaving && selection.kept !== NONE) return selection.kept
      throw error
    }
  }
}
