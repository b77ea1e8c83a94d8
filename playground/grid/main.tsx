import { mountPage } from '../shell/mount-page'
import { Examples } from './examples'
import './examples.css'

mountPage({
  title: 'Grid',
  intro:
    'Container, Row and Column lay out every page here: twelve columns, six breakpoints, and CSS that is generated. Resize the window.',
  content: <Examples />,
})
