import { createVaporApp, createVaporSSRApp, effectScope, vaporInteropPlugin } from 'vue'
import Counter from './Counter.vue'
import Join from './Join.vue'
import NoRef from './NoRef.vue'
import Own from './Own.vue'
import Page from './Page.vue'
import Rows from './Rows.vue'
import { log, provideStore, store } from './truth.js'

const root = () => document.querySelector('main')
const components = { Counter, Join, NoRef, Own, Rows }

function mount(name) {
  const app = createVaporApp(components[name]).use(vaporInteropPlugin)
  app.config.errorHandler = (error) => log.push(`app: ${error.message}`)
  app.mount(root())
}

/** As Pinia sets up a store: in an app's context and in a scope, but in no component. */
function provideOutside() {
  try {
    createVaporApp(Own).runWithContext(() => effectScope().run(() => provideStore(store)))
  } catch (error) {
    return error.code
  }
}

const hydrate = () => void createVaporSSRApp(Page).mount(root())

Object.assign(window, { store, log, mount, hydrate, provideOutside })
