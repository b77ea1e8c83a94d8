import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  type Ref,
} from 'vue'
import { currentComponent } from './current-component.js'

/** Where the calling component or effect scope is in its life. */
export interface RenderPhase {
  readonly isOnServer: boolean
  readonly isHydrating: Ref<boolean>
  /** True from the first unmount hook on, which is before the scope stops. */
  isLeaving: boolean
  isStopped: boolean
}

export function useRenderPhase(onStop: () => void): RenderPhase {
  const instance = getCurrentInstance()
  const phase: RenderPhase = {
    isOnServer: hasInjectionContext() && inject(ssrContextKey, null) !== null,
    // Vue's own test: a component that has an element before it mounts is taking over server HTML.
    // Vapor offers no such test.
    isHydrating: shallowRef(!!instance?.vnode.el && !instance.isMounted),
    isLeaving: false,
    isStopped: false,
  }

  if (phase.isHydrating.value) onMounted(() => (phase.isHydrating.value = false), instance)
  if (currentComponent()) onBeforeUnmount(() => (phase.isLeaving = true))
  onScopeDispose(() => {
    phase.isLeaving = phase.isStopped = true
    onStop()
  }, true)
  return phase
}
