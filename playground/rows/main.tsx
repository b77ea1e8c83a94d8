import { mountPage } from '../shell/mount-page'
import { Cells } from './cells'
import { Meters } from './meters'
import './rows.css'

mountPage({
  title: '10,000 live rows',
  intro:
    'Each square is a component with a selector of its own. An update edits one row at random and renders at once.',
  content: (
    <div className="stack">
      {process.env.NODE_ENV !== 'production' && (
        <p className="notice">
          This is a development build, which also runs each skipped selector to check it. For the
          real figures, run <code>npm run preview</code>.
        </p>
      )}
      <Meters />
      <div className="card">
        <Cells />
      </div>
    </div>
  ),
})
