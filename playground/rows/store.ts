import { flushSync } from 'react-dom'
import { byId, createStore } from 'truth-store'

export interface Todo {
  id: number
  title: string
  done: boolean
  edits: number
}

const ROWS = 10_000
const VERBS = ['Water', 'Paint', 'Move', 'Measure', 'Clean', 'Photograph', 'Label']
const THINGS = [
  'ferns',
  'fence',
  'bookshelf',
  'hallway',
  'bicycle',
  'greenhouse',
  'boat',
  'attic',
  'piano',
  'shed',
  'porch',
]

const titleFor = (seed: number): string =>
  `${VERBS[seed % VERBS.length]} the ${THINGS[seed % THINGS.length]}`

export const store = createStore({
  todos: Array.from({ length: ROWS }, (_, at): Todo => ({
    id: at + 1,
    title: titleFor(at),
    done: at % 5 === 2,
    edits: 0,
  })),
})

/** Kept outside the store, so that counting adds no commits to what is being counted. */
export const tally = { selectorRuns: 0, renders: 0 }

/** The part of `tally` that the edits caused. The rest comes from mounting and from idle time. */
export const inEdits = { updates: 0, selectorRuns: 0, renders: 0 }

export function edit(id: number, fields: Partial<Pick<Todo, 'title' | 'done'>>): void {
  const before = { ...tally }
  flushSync(() => {
    store.update((s) => {
      const todo = byId(s.todos, id)
      if (todo) Object.assign(todo, fields, { edits: todo.edits + 1 })
    })
  })
  inEdits.updates++
  inEdits.selectorRuns += tally.selectorRuns - before.selectorRuns
  inEdits.renders += tally.renders - before.renders
}

export function editRandomRow(): void {
  const pick = (): number => Math.floor(Math.random() * ROWS)
  edit(pick() + 1, { title: titleFor(pick()) })
}
