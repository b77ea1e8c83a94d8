import { hasInjectionContext, inject, provide, type InjectionKey } from 'vue'

const FORM: InjectionKey<() => unknown> = /* @__PURE__ */ Symbol('form')

export function provideForm(form: () => unknown): void {
  provide(FORM, form)
}

export function useEnclosingForm(): () => unknown {
  return (hasInjectionContext() && inject(FORM, undefined)) || (() => undefined)
}
