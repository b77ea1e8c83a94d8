import { byId, createStore, type Store } from 'truth-store'
import type { RunScene } from '../suite.ts'
import { time } from '../timing.ts'
import type { Options } from './scenes.ts'

interface Todo {
  id: string
  done: boolean
}

type Tick = (store: Store<{ todos: Todo[] }>, selected: Set<string>) => void

const FORMS: Record<string, Tick> = {
  'One pass over the draft': (store, selected) =>
    store.update((s) => {
      for (const todo of s.todos) if (selected.has(todo.id)) todo.done = true
    }),
  'byId in a recipe': (store, selected) =>
    store.update((s) => {
      for (const id of selected) (byId(s.todos, id) as Todo).done = true
    }),
  'A batch of sets': (store, selected) =>
    store.batch(() => {
      for (const id of selected) store.set((s) => (byId(s.todos, id) as Todo).done, true)
    }),
}

const runScene: RunScene<Options> = (form, { rows, edits }) => {
  const ids = Array.from({ length: rows }, () => crypto.randomUUID() as string)
  const selected = new Set(ids.filter((_, at) => at % (rows / edits) === 0))
  const store = createStore({ todos: ids.map((id) => ({ id, done: false })) })
  const total = time(() => (FORMS[form] as Tick)(store, selected))
  if (store.state.todos.some(({ id, done }) => done !== selected.has(id))) {
    throw new Error('The wrong rows are ticked.')
  }
  return Promise.resolve({ total })
}

Object.assign(window, { runScene })
