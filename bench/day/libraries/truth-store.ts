import { byId, createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'
import type { Todo } from '../../app/library.tsx'
import type { Rows } from '../apps.tsx'
import type { Options } from '../scenes.ts'

/** A list of ids beside an object of rows. */
function inObject(todos: Todo[]): Rows {
  const store = createStore({
    ids: todos.map((todo) => todo.id),
    rows: Object.fromEntries(todos.map((todo) => [todo.id, todo])),
  })
  const { useTruthSelector } = createTruth(store)
  return {
    useIds: () => useTruthSelector((s) => s.ids),
    useRow: (id) => useTruthSelector((s) => s.rows[id]),
    retitle: (id, title) => store.update((s) => (s.rows[id]!.title = title)),
    remove: (id) =>
      store.update((s) => {
        s.ids.splice(s.ids.indexOf(id), 1)
        delete s.rows[id]
      }),
  }
}

function inArray(todos: Todo[]): Rows {
  const store = createStore({ todos })
  const { useTruthSelector } = createTruth(store)
  return {
    useIds: () => useTruthSelector((s) => s.todos.map((todo) => todo.id)),
    useRow: (id) => useTruthSelector((s) => byId(s.todos, id)),
    retitle: (id, title) => store.update((s) => (byId(s.todos, id)!.title = title)),
    remove: (id, how) =>
      store.update((s) => {
        const isIt = (todo: Todo): boolean => todo.id === id
        if (how === 'splice') s.todos.splice(s.todos.findIndex(isIt), 1)
        else s.todos = s.todos.filter((todo) => !isIt(todo))
      }),
  }
}

export function createRows(todos: Todo[], { isKeyed }: Options): Rows {
  return isKeyed ? inObject(todos) : inArray(todos)
}
