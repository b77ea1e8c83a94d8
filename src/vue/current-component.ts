import { getCurrentInstance, getCurrentScope, hasInjectionContext, inject } from 'vue'

const NEVER_PROVIDED = /* @__PURE__ */ Symbol()

/**
 * An object that stands for the component that is running, if any is. A Vapor component has no public
 * instance, so its effect scope stands for it.
 */
export function currentComponent(): object | undefined {
  return getCurrentInstance() ?? (isInVapor() ? getCurrentScope() : undefined)
}

export function isInVapor(): boolean {
  if (getCurrentInstance() || !hasInjectionContext()) return false
  // `app.runWithContext`, in which Pinia sets up a store, gets this far too. Vue calls a default's
  // factory on the component's proxy: `null` with no component, and `undefined` for a Vapor one.
  return inject(NEVER_PROVIDED, Receiver.isUndefined, true)
}

/** A class, since its code is strict in any bundle. Elsewhere a missing `this` may become the global object. */
class Receiver {
  static isUndefined(this: unknown): boolean {
    return this === undefined
  }
}
