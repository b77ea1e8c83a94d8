import { byId, type Store } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { create, createStore, useStore } from 'truth-store/zustand'
import { temporal } from 'zundo'
import * as zustand from 'zustand'
import type { ExtractState, StateCreator, StoreApi, UseBoundStore } from 'zustand'
import { combine, devtools, persist, subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { useShallow } from 'zustand/react/shallow'
import { typeOf } from './expect-type'

interface Todos {
  todos: { id: number; done: boolean }[]
  add(id: number): void
}
interface Filter {
  filter: 'all' | 'open'
  count(): number
}
type State = Todos & Filter
type Middleware = [['zustand/devtools', never], ['zustand/immer', never]]

// Slices and middleware keep Zustand's types.
const todos: StateCreator<State, Middleware, [], Todos> = (set) => ({
  todos: [],
  add: (id) => set((s) => void s.todos.push({ id, done: false }), false, 'add'),
})
const filter: StateCreator<State, Middleware, [], Filter> = (_set, get) => ({
  filter: 'all',
  count: () => get().todos.length,
})
const useApp = create<State>()(
  devtools(
    subscribeWithSelector(
      persist(temporal(immer((...args) => ({ ...todos(...args), ...filter(...args) }))), {
        name: 'app',
        partialize: (s) => ({ filter: s.filter }),
      }),
    ),
  ),
)
useApp.setState((s) => void s.todos.pop(), false, 'pop')
useApp.subscribe(
  (s) => s.filter,
  (value) => typeOf(value).is<'all' | 'open'>(),
)
typeOf(useApp.persist.hasHydrated()).is<boolean>()
useApp.temporal.getState().undo()
// @ts-expect-error: no such filter
useApp.setState({ filter: 'none' })

// The state is inferred where Zustand infers it.
const counter = createStore(combine({ count: 0 }, (set) => ({ clear: () => set({ count: 0 }) })))
typeOf(counter.getState().count).is<number>()
// @ts-expect-error: a replacement is a whole state
counter.setState({ count: 1 }, true)
// @ts-expect-error: this store has no persist middleware
counter.persist.rehydrate()

export function Reader() {
  typeOf(useApp()).is<State>()
  typeOf(useApp(useShallow((s) => ({ filter: s.filter })))).is<{ filter: 'all' | 'open' }>()
  typeOf(useStore(counter, (s) => s.count)).is<number>()
  typeOf(useStore(useApp.temporal, (s) => s.pastStates.length)).is<number>()
  typeOf(zustand.useStore(useApp)).is<State>()
  // @ts-expect-error: Zustand 5's hook takes no equality function
  useApp((s) => s.filter, Object.is)
}

// Code that is typed for Zustand's stores takes these.
export const sameCreate: typeof zustand.create = create
export const sameCreateStore: typeof zustand.createStore = createStore
export const hook: UseBoundStore<StoreApi<{ n: number }>> = create(() => ({ n: 0 }))
export const state: ExtractState<typeof useApp> = useApp.truth.state

typeOf(useApp.truth).is<Store<State>>()
typeOf(counter.truth.state.count).is<number>()
typeOf(useApp.truth.storeFor((s) => byId(s.todos, 1)?.done).state).is<boolean | undefined>()
createHistory(useApp.truth)
