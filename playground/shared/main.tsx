import { createApp } from 'vue'
import { Column, Row } from '../grid/grid'
import { mountPage } from '../shell/mount-page'
import { StatePanel } from '../shell/state-panel'
import { ReactApp } from './react-app'
import './shared.css'
import { store } from './store'
import { VueApp } from './vue-app'

// Vue's bundler plugin would define these.
Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
})

function mountVue(element: HTMLDivElement): () => void {
  const app = createApp(VueApp)
  app.mount(element)
  return () => app.unmount()
}

mountPage({
  title: 'React + Vue',
  intro:
    'Two apps on one store: change the tea or the time in either. The timer is one component, written once, and each app runs an instance of its own.',
  content: (
    <Row>
      <Column md={6} lg={4}>
        <ReactApp />
      </Column>
      <Column md={6} lg={4}>
        <div ref={mountVue} />
      </Column>
      <Column lg={4}>
        <StatePanel source={store} />
      </Column>
    </Row>
  ),
})
