import type { RefCallback } from 'react'
import { createApp, type Component } from 'vue'

/** A React ref that runs a Vue app in its element: `<div ref={vueIsland(App)} />`. */
export function vueIsland(component: Component): RefCallback<HTMLElement> {
  // Vue's bundler plugin would define these.
  Object.assign(globalThis, {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  })
  return (element) => {
    if (!element) return undefined
    const app = createApp(component)
    app.mount(element)
    return () => app.unmount()
  }
}
