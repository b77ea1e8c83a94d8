import { byId, createStore, current, derive, opaque, original, type Truth } from 'truth-store'
import { createTruth, useStore, type TruthBindings } from 'truth-store/react'
import { createTruth as createVueTruth } from 'truth-store/vue'
import { typeOf } from './expect-type'

interface Todo {
  id: number
  done: boolean
}
const store = createStore({
  todos: [] as readonly Todo[],
  names: [''],
  chosen: null as number | null,
})

typeOf(byId(store.state.todos, store.state.chosen)).is<Todo | undefined>()
store.set((s) => byId(s.todos, 1)?.done, true)
store.update((s) => {
  byId(s.todos, 1)!.done = true
  typeOf(current(s.todos[0]!).done).is<boolean>()
  typeOf(original(s.todos).length).is<number>()
})
typeOf(opaque({ current: 1 })).is<{ current: number }>()
// @ts-expect-error an id of another type is never found
byId(store.state.todos, '1')
// @ts-expect-error the items have no id
byId(store.state.names, 1)
// @ts-expect-error nor have these
byId([{ key: 1 }], 1)

const total = derive([store, createStore(1)], (s, n) => ({ count: s.todos.length + n }))
const truth = createTruth(total)
const View = (props: { count: number; add(): void }) => <b onClick={props.add}>{props.count}</b>
const Connected = truth.connect(
  View,
  (s) => s,
  () => ({ add: () => void store.reset() }),
)
export const element = <Connected />
// @ts-expect-error a derived value has no update to call
truth.connect(View, null, (update) => ({ add: () => update({ count: 1 }) }))
// @ts-expect-error nor a hook that writes
void truth.useTruthUpdate
// @ts-expect-error nor in Vue
void createVueTruth(total).useTruthLens

export function useAll(): void {
  typeOf(truth.useTruthSelector((s) => s.count, null)).is<number>()
  typeOf(useStore(total, null, null)).is<{ count: number }>()
}

declare const named: ReturnType<typeof createTruth<{ n: number }>>
typeOf(named).is<TruthBindings<{ n: number }>>()
typeOf(createTruth(createStore(1)).useTruthStore()).is<Truth<number>>()
