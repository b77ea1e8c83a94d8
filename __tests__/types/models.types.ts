import { createStore, nothing, type Lens, type Readable, type Store } from 'truth-store'
import {
  combineModels,
  defineModel,
  liveView,
  type ActionsOf,
  type Effect,
  type EffectStatus,
  type StateOf,
} from 'truth-store/models'
import { typeOf } from './expect-type'

interface Todo {
  id: number
  title: string
}
declare function fetchTodos(url: string): Promise<Todo[]>
declare function logger<T>(store: Store<T>, options?: { name: string }): () => void

const todos = defineModel({
  state: { list: [] as Todo[], editing: null as Todo | null },
  actions: {
    add(state, todo: Todo) {
      typeOf(state.list).is<{ id: number; title: string }[]>()
      state.list.push(todo)
    },
    addAll: (state, ...list: Todo[]) => state.list.push(...list),
    setList: (state, list: Todo[]) => (state.list = list),
    dropLast: (state) => state.list.pop(),
    stopEditing: (state) => (state.editing = null),
    keep: (state, count: number = 1) => ({ ...state, list: state.list.slice(0, count) }),
    clear: () => ({ list: [], editing: null }),
  },
  effects: ({ actions, store }) => ({
    async load(url: string) {
      actions.setList(await fetchTodos(url))
      // @ts-expect-error a wrong argument for an action
      actions.add('Pack')
      return store.state.list.length
    },
    async reload() {
      actions.reset()
      const count = await this.load('/todos')
      typeOf(count).is<number>()
      // @ts-expect-error a wrong argument for another effect
      await this.load(1)
      return `${count} loaded`
    },
    loadTwice(url: string) {
      return Promise.all([this.load(url), this.count()])
    },
    count: () => store.state.list.length,
    async loadOnce() {
      if (!this.load.status.state.pending) await this.load('/todos')
    },
    async retry(times: number): Promise<number> {
      return times > 0 ? this.retry(times - 1) : 0
    },
  }),
})
const counter = defineModel({
  state: 0,
  actions: { add: (count, by: number) => count + by, zero: () => 0 },
})
const flag = defineModel({ state: false, actions: { toggle: (on) => !on } })
const clock = defineModel({
  state: () => ({ now: new Date() }),
  effects: ({ store }) => ({ tick: () => store.update({ now: new Date() }).now }),
})
const user = defineModel({
  state: undefined as { name: string } | undefined,
  actions: { logIn: (_, name: string) => ({ name }), logOut: () => nothing },
})
const tags = defineModel({
  state: ['a'] as readonly string[],
  actions: { add: (list, tag: string) => list.push(tag) },
})

const { store, actions } = combineModels({
  todos,
  user,
  tags,
  ui: { counter, deep: { flag, clock } },
})

typeOf(store.state.todos).is<{ list: Todo[]; editing: Todo | null }>()
typeOf(store.state.ui).is<{ counter: number; deep: { flag: boolean; clock: { now: Date } } }>()
typeOf(store.state.tags).is<readonly string[]>()
typeOf(actions.todos.add).is<(todo: Todo) => void>()
typeOf(actions.todos.addAll).is<(...list: Todo[]) => void>()
typeOf(actions.todos.keep).is<(count?: number) => void>()
typeOf(actions.todos.clear).is<() => void>()
typeOf(actions.ui.counter.add).is<(by: number) => void>()
typeOf(actions.ui.deep.flag.toggle).is<() => void>()
typeOf(actions.ui.reset).is<() => void>()
typeOf(actions.todos.load).is<Effect<[url: string], number>>()
typeOf(actions.todos.reload()).is<Promise<string>>()
typeOf(actions.todos.loadTwice('/')).is<Promise<[number, number]>>()
typeOf(actions.todos.count()).is<Promise<number>>()
typeOf(actions.ui.deep.clock.tick()).is<Promise<Date>>()
typeOf(actions.todos.load.status).is<Readable<EffectStatus>>()

// @ts-expect-error a wrong argument
actions.todos.add({ id: 1 })
// @ts-expect-error a missing argument
actions.ui.counter.add()
// @ts-expect-error a wrong argument for an effect
void actions.todos.load(1)
// @ts-expect-error a model with no actions has no such action
actions.ui.deep.clock.stop()
// @ts-expect-error nor has one with no effects
actions.ui.counter.load()
// @ts-expect-error only effects have a status
void actions.todos.add.status

// @ts-expect-error the next state has the wrong shape
defineModel({ state: { count: 0 }, actions: { clear: () => ({ total: 0 }) } })
// @ts-expect-error a primitive has no draft, so the action must return
defineModel({ state: 0, actions: { forget() {} } })
// @ts-expect-error a primitive of another type
defineModel({ state: 0, actions: { spell: (count) => `${count}` } })
// @ts-expect-error an action is synchronous
defineModel({ state: { count: 0 }, actions: { async load() {} } })
// @ts-expect-error a group holds only models
combineModels({ todos, settings: { theme: 'dark' } })

combineModels(
  { todos, ui: { counter, flag } },
  {
    initialState: { todos: { list: [] }, ui: { flag: true } },
    plugins: [logger, (given) => typeOf(given.state.ui.counter).is<number>()],
  },
)
// @ts-expect-error the model's state is a number
combineModels({ counter }, { initialState: { counter: 'one' } })
// @ts-expect-error no such model
combineModels({ counter }, { initialState: { count: 1 } })
// @ts-expect-error a plugin for another state
combineModels({ counter }, { plugins: [(given: Store<string>) => given] })

const report = defineModel({
  state: { text: '' },
  types: {} as {
    parent: { counter: StateOf<typeof counter> }
    root: { user: StateOf<typeof user> }
    rootActions: { todos: ActionsOf<typeof todos> }
  },
  effects: ({ store, rootActions }) => ({
    async write() {
      const lens: Lens<{ text: string }> = store
      typeOf(store.parent.state.counter).is<number>()
      typeOf(store.root.state.user?.name).is<string | undefined>()
      store.parent.update((s) => s.counter++)
      // @ts-expect-error the model did not declare this neighbour
      void store.parent.state.flag
      lens.update({ text: await rootActions.todos.reload() })
    },
  }),
})
combineModels({ todos, user, ui: { counter, flag, report } })
// @ts-expect-error the neighbour is missing
combineModels({ todos, user, ui: { report } })
// @ts-expect-error the neighbour has another state
combineModels({ todos, user, ui: { counter: flag, report } })
// @ts-expect-error the root lacks the user
combineModels({ todos, ui: { counter, report } })
// @ts-expect-error the root lacks the actions
combineModels({ user, ui: { counter, report } })

defineModel({
  state: 0,
  effects: ({ store }) => ({ peek: () => typeOf(store.root.state).is<unknown>() }),
})

const view = liveView(createStore({ count: 0, list: [] as readonly Todo[] }))
view.count++
typeOf(view.list.push({ id: 1, title: 'Pack' })).is<number>()
typeOf(liveView(store.storeFor((s) => s.user)).name).is<string>()
// @ts-expect-error the field is a number
view.count = 'one'
// @ts-expect-error a primitive has nothing to assign to
liveView(createStore(0))
