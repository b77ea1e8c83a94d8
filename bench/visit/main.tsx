import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { checkShown, type Todo } from '../app/library.tsx'
import { median, type RunScene } from '../suite.ts'
import { pause, time } from '../timing.ts'
import type { Options } from './scenes.ts'

const LIBRARIES = {
  'truth-store': () => import('../app/libraries/truth-store.tsx'),
  Zustand: () => import('./zustand-map.tsx'),
  'Redux Toolkit': () => import('../app/libraries/redux-toolkit.tsx'),
  MobX: () => import('../app/libraries/mobx.tsx'),
}

const EDITS = 15
const LOOK_MS = 1000
const BETWEEN_EDITS_MS = 100

function createTodo(at: number): Todo {
  return { id: crypto.randomUUID(), title: `Task ${at}`, done: at % 3 === 0 }
}

/** Times each idle callback of the libraries that are loaded from now on. */
function timeIdleSlices(): number[] {
  const slices: number[] = []
  const request = requestIdleCallback
  window.requestIdleCallback = (callback) =>
    request((deadline) => slices.push(time(() => callback(deadline))))
  return slices
}

const runScene: RunScene<Options> = async (library, { rows, usesFind, rotates }) => {
  const slices = timeIdleSlices()
  const { createApp } = await LIBRARIES[library as keyof typeof LIBRARIES]()
  const container = document.getElementById('root') as HTMLElement
  const expected = Array.from({ length: rows }, (_, at) => createTodo(at))
  // As from a server, so that no two libraries share an object or a text.
  const todos = JSON.parse(JSON.stringify(expected)) as Todo[]
  const app = createApp(todos, { usesFind, group: 100 })
  flushSync(() => createRoot(container).render(app.view))
  await pause(LOOK_MS)

  if (rotates) {
    const added = createTodo(rows)
    expected.shift()
    expected.push(added)
    flushSync(() => app.rotate({ ...added }))
    await pause(LOOK_MS)
  }

  const edits: number[] = []
  for (let count = 1; count <= EDITS; count++) {
    const todo = expected[(count * 7919) % rows] as Todo
    todo.title = `Edit ${count}`
    edits.push(1000 * time(() => flushSync(() => app.retitle(todo.id, todo.title))))
    await pause(BETWEEN_EDITS_MS)
  }
  checkShown(container, expected)
  return {
    median: median(edits),
    slowest: Math.max(...edits),
    slice: Math.max(0, ...slices),
    idle: slices.reduce((sum, slice) => sum + slice, 0),
  }
}

Object.assign(window, { runScene })
