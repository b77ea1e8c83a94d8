import { createStore, derive, reconcile } from 'truth-store'
import { createForm } from 'truth-store/form'
import { createHistory, optimistic } from 'truth-store/history'
import { combineModels, defineModel, latest, type Effect } from 'truth-store/models'
import { typeOf } from './expect-type'

interface Todo {
  id: number
  done: boolean
}
declare const fetched: Todo[]
const store = createStore({ todos: null as Todo[] | null })

typeOf(reconcile(store.state.todos, fetched)).is<Todo[]>()
store.update((s) => (s.todos = reconcile(s.todos, fetched)))
// @ts-expect-error The result has the type of the incoming data.
store.update((s) => (s.todos = reconcile(s.todos, ['a'])))

const save = async () => 5
typeOf(optimistic(store, (s) => s.todos?.pop(), save)).is<Promise<number>>()
// @ts-expect-error The request is a function, so that it starts after the edit.
optimistic(store, (s) => s.todos?.pop(), save())
// @ts-expect-error The recipe is checked against the state.
optimistic(store, (s) => s.absent++, save)
const count = derive(store, (s) => s.todos?.length)
// @ts-expect-error A derived value cannot be written.
optimistic(count, () => 1, save)

typeOf(createHistory(store, { ignore: ['todos.*.done'] as const }).group()).is<() => void>()
// @ts-expect-error It takes a list of paths.
createHistory(store, { ignore: 'todos' })

const load = latest(async (signal, url: string) => (await fetch(url, { signal })).status)
typeOf(load('/')).is<Promise<number | undefined>>()
// @ts-expect-error The caller passes no signal.
load(new AbortController().signal, '/')

const found = defineModel({
  state: { list: [] as Todo[] },
  actions: { received: (s, list: Todo[]) => (s.list = reconcile(s.list, list)) },
  effects: ({ actions }) => ({
    search: latest(async (signal, query: string) => {
      actions.received(await (await fetch(query, { signal })).json())
      return query.length
    }),
    again() {
      return this.search('').then(() => {})
    },
  }),
})
const { search } = combineModels({ found }).actions.found
typeOf(search).is<Effect<[query: string], number | undefined>>()

const form = createForm({
  initialValues: { name: '', age: 0 },
  onSubmit: (values, { rebase }) => rebase(values),
})
form.rebase({ name: 'Ada', age: 36 })
// @ts-expect-error It takes all the values.
form.rebase({ name: 'Ada' })
