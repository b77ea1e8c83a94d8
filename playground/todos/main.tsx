import { Column, Row } from '../grid/grid'
import { mountPage } from '../shell/mount-page'
import { LogSlider } from './log-slider'
import { TodoList } from './todo-list'
import './todos.css'

mountPage({
  title: 'To-dos',
  intro:
    'A list that is saved, undone and replayed. Open it in a second tab: the two follow each other, and each undoes only its own changes.',
  content: (
    <Row>
      <Column lg={7}>
        <TodoList />
      </Column>
      <Column lg={5}>
        <LogSlider />
      </Column>
    </Row>
  ),
})
