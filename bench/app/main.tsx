import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { RunScene } from '../suite.ts'
import { steadyState } from '../timing.ts'
import { checkShown, type App, type Options, type Todo } from './library.tsx'

const LIBRARIES = {
  'truth-store': () => import('./libraries/truth-store.tsx'),
  'with a place': () => import('./libraries/truth-store-place.ts'),
  Zustand: () => import('./libraries/zustand.tsx'),
  'Redux Toolkit': () => import('./libraries/redux-toolkit.tsx'),
  MobX: () => import('./libraries/mobx.tsx'),
}

const createTodo = (id: number): Todo => ({ id, title: `Task ${id}`, done: id % 3 === 0 })

const runScene: RunScene<Options> = async (library, options) => {
  const { createApp } = await LIBRARIES[library as keyof typeof LIBRARIES]()
  const { task, rows } = options
  const container = document.getElementById('root') as HTMLElement
  const createTodos = (): Todo[] => Array.from({ length: rows }, (_, id) => createTodo(id))
  const [todos, expected] = [createTodos(), createTodos()]
  let steps = 0

  /** Makes the next update, in the app and in what is expected of it. The stride is prime. */
  function step(app: App): void {
    const todo = expected[(++steps * 7919) % rows] as Todo
    if (task === 'toggle') {
      todo.done = !todo.done
      app.toggle(todo.id)
    } else {
      app.retitle(todo.id, (todo.title = `Edit ${steps}`))
    }
  }

  function mount(): () => void {
    const app = createApp(todos, options)
    flushSync(() => createRoot(container).render(app.view))
    return () => flushSync(() => step(app))
  }

  const sample = await steadyState(mount())
  checkShown(container, expected)
  return sample
}

Object.assign(window, { runScene })
