import '../support/server-globals'
import { act, cleanup, render } from '@testing-library/react'
import React from 'react'
import { renderToString } from 'react-dom/server'
import * as reactForm from 'truth-store/form/react'
import * as vueForm from 'truth-store/form/vue'
import { useStore } from 'truth-store/react'
import { useStore as useStoreInVue } from 'truth-store/vue'
import * as Vue from 'vue'
import * as VueServer from 'vue/server-renderer'

// One way to write a component for both frameworks: a setup function that returns a render
// function. `live` marks an argument that changes with the props.

const newContainer = (html = '') => {
  const container = document.body.appendChild(document.createElement('div'))
  return Object.assign(container, { innerHTML: html })
}
const strict = (App) => React.createElement(React.StrictMode, null, React.createElement(App))

const react = {
  ...reactForm,
  h: (type, props, children) => React.createElement(type, props, ...[children ?? []].flat()),
  withErrors: (props, show) => React.createElement(reactForm.ErrorMessage, props, show),
  component: (setup) => (props) => setup(props)(),
  live: (get) => get(),
  useValue(store) {
    const value = useStore(store)
    return () => value
  },
  mount: (App, html) => render(strict(App), { container: newContainer(html), hydrate: !!html }),
  onServer: async (App) => renderToString(strict(App)),
  change: (task) => act(async () => void (await task())),
}

const apps = []
const vue = {
  ...vueForm,
  h: (type, props, children) =>
    Vue.h(type, props, children && typeof type !== 'string' ? () => children : children),
  withErrors: (props, show) => Vue.h(vueForm.ErrorMessage, props, ({ errors }) => show(errors)),
  component: (setup) => Vue.defineComponent(setup, { props: ['path'] }),
  live: (get) => get,
  useValue(store) {
    const ref = useStoreInVue(store)
    return () => ref.value
  },
  mount(App, html) {
    apps.push((html ? Vue.createSSRApp : Vue.createApp)(App))
    apps.at(-1).mount(newContainer(html))
  },
  onServer: (App) => VueServer.renderToString(Vue.createSSRApp(App)),
  async change(task) {
    await task()
    await Vue.nextTick()
  },
}

afterEach(() => {
  cleanup()
  for (const app of apps.splice(0)) app.unmount()
  document.body.replaceChildren()
})

export const frameworks = [
  ['React', react],
  ['Vue', vue],
]
