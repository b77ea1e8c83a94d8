import { createApp } from 'vue'
import { Column, Row } from '../grid/grid'
import { mountPage } from '../shell/mount-page'
import { ReactSignUp } from './react-sign-up'
import './sign-up.css'
import { VueSignUp } from './vue-sign-up'

// Vue's bundler plugin would define these.
Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
})

function mountVue(element: HTMLDivElement): () => void {
  const app = createApp(VueSignUp)
  app.mount(element)
  return () => app.unmount()
}

mountPage({
  title: 'Sign-up',
  intro:
    'One set of rules, in React and in Vue: a name that is checked as you type, password rules, a list whose errors follow their rows, and a server that can say no.',
  content: (
    <Row>
      <Column md={6}>
        <ReactSignUp />
      </Column>
      <Column md={6}>
        <div ref={mountVue} />
      </Column>
    </Row>
  ),
})
