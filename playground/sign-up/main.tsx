import { Column, Row } from '../grid/grid'
import { mountPage } from '../shell/mount-page'
import { vueIsland } from '../shell/vue-island'
import { ReactSignUp } from './react-sign-up'
import './sign-up.css'
import { VueSignUp } from './vue-sign-up'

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
        <div ref={vueIsland(VueSignUp)} />
      </Column>
    </Row>
  ),
})
