import { Column, Row } from '../grid/grid'
import { mountPage } from '../shell/mount-page'
import { StatePanel } from '../shell/state-panel'
import { vueIsland } from '../shell/vue-island'
import { ReactApp } from './react-app'
import './shared.css'
import { store } from './store'
import { VueApp } from './vue-app'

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
        <div ref={vueIsland(VueApp)} />
      </Column>
      <Column lg={4}>
        <StatePanel source={store} />
      </Column>
    </Row>
  ),
})
