import { create } from 'zustand'
import type { Todo } from '../../app/library.tsx'
import type { Rows } from '../apps.tsx'

/** A list of ids beside a Map, copied by hand. That is Zustand's quickest shape in every scene. */
export function createRows(todos: Todo[]): Rows {
  const useTodos = create(() => ({
    ids: todos.map((todo) => todo.id),
    rows: new Map(todos.map((todo) => [todo.id, todo])),
  }))
  return {
    useIds: () => useTodos((s) => s.ids),
    useRow: (id) => useTodos((s) => s.rows.get(id)),
    retitle: (id, title) =>
      useTodos.setState((s) => ({ rows: new Map(s.rows).set(id, { ...s.rows.get(id)!, title }) })),
    remove: (id) =>
      useTodos.setState((s) => {
        const rows = new Map(s.rows)
        rows.delete(id)
        return { ids: s.ids.filter((other) => other !== id), rows }
      }),
  }
}
