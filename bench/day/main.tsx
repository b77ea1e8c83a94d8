import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { Todo } from '../app/library.tsx'
import { median, type RunScene } from '../suite.ts'
import { busyTime, editAtLeisure, LOOK_MS, pause } from '../timing.ts'
import { inGroups, withoutMemo } from './apps.tsx'
import type { Options } from './scenes.ts'

const LIBRARIES = {
  'truth-store': () => import('./libraries/truth-store.ts'),
  Zustand: () => import('./libraries/zustand.ts'),
}

/** One row follows the pointer for two seconds, once in each frame. */
const DRAG = { count: 120, betweenMs: 16 }

const createTodo = (at: number): Todo => ({
  id: crypto.randomUUID(),
  title: `Task ${at}`,
  done: false,
})

const runScene: RunScene<Options> = async (library, options) => {
  const { createRows } = await LIBRARIES[library as keyof typeof LIBRARIES]()
  const { task } = options
  const container = document.getElementById('root') as HTMLElement
  const expected = Array.from({ length: options.rows }, (_, at) => createTodo(at))
  const todos = JSON.parse(JSON.stringify(expected)) as Todo[]

  const busyBefore = await busyTime()
  const rows = createRows(todos, options)
  const View = task === 'render' ? withoutMemo(rows) : inGroups(rows)
  const root = createRoot(container)
  const render = (): void => root.render(<View />)
  flushSync(render)
  await pause(LOOK_MS)

  function step(count: number): void {
    const at = ((task === 'drag' ? 1 : count) * 7919) % expected.length
    const todo = expected[at] as Todo
    if (task === 'render') return render()
    if (task === 'edit' || task === 'drag') return rows.retitle(todo.id, (todo.title = `${count}`))
    expected.splice(at, 1)
    rows.remove(todo.id, task)
  }
  const edits = await editAtLeisure(
    (count) => flushSync(() => step(count)),
    task === 'drag' ? DRAG : undefined,
  )
  const busy = (await busyTime()) - busyBefore

  const shown = [...container.querySelectorAll('p')].map((p) => p.textContent)
  if (shown.join() !== expected.map((todo) => todo.title).join()) {
    throw new Error('The app shows the wrong text.')
  }
  return { median: median(edits), busy }
}

Object.assign(window, { runScene })
