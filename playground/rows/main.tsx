import { mountPage } from '../shell/mount-page'
import { Meters } from './meters'
import './rows.css'
import { Footer, TodoList } from './todo-list'

mountPage({
  title: '10,000 live rows',
  intro:
    'Each row selects its to-do with byId, the list selects the ids, and the footer counts. The first edits run all 10,002 selectors. The store sees that this takes time, records what each one reads while the page is idle, and from then on skips nearly all of them.',
  content: (
    <div className="stack">
      <Meters />
      <div className="card stack">
        <TodoList />
        <Footer />
      </div>
    </div>
  ),
})
