import {
  createStore,
  derive,
  nothing,
  Truth,
  type Lens,
  type Readable,
  type Store,
} from 'truth-store'
import { typeOf } from './expect-type'

const store = createStore({
  count: 0,
  open: false,
  user: { name: 'Ada', address: { city: 'Oslo' } },
  todos: [{ id: 1, done: false }],
  scores: new Map<string, number>(),
  since: new Date(),
})
type State = typeof store.state

// Everything is inferred from the initial state.
typeOf(store.state.count).is<number>()
typeOf(store.update((s) => s.count++)).is<State>()
store.update({ count: 1 })
store.update(
  (s) => s.open,
  (open) => !open,
)
store.update(
  (s) => s.user,
  (user) => void (user.name = 'Bo'),
)
store.update(
  (s) => s.user,
  (user) => ({ ...user, name: 'Bo' }),
)
store.update(
  (s) => s.since,
  (since) => new Date(since.getTime() + 1),
)
store.watch(
  (s) => s.user.name,
  (name, previous) => typeOf([name, previous]).is<string[]>(),
)
typeOf(store.storeFor((s) => s.user.address).state).is<{ city: string }>()
typeOf(store.storeFor(['user', 'address', 'city']).state).is<string>()
typeOf(store.storeFor(['scores', 'a']).state).is<number | undefined>()
typeOf(store.storeFor(['todos', 0, 'done']).state).is<boolean>()
typeOf(store.storeFor((s) => s.user).storeFor((user) => user.name).root.state).is<State>()
typeOf(store.storeFor((s) => s.user).storeFor((user) => user.name).parent.state.name).is<string>()
typeOf(store.updaterFor((s) => s.count)((count) => count + 1)).is<number>()
typeOf(derive(store, (s) => s.count > 0)).is<Readable<boolean>>()
typeOf(derive([store, createStore('x')], (s, text) => text.repeat(s.count)).state).is<string>()
typeOf(store.batch(() => 'done')).is<string>()
export const asStore: Store<{ city: string }> = store.storeFor((s) => s.user.address)
export const asLens: Lens<number> = store.storeFor((s) => s.count)

// @ts-expect-error: no such key
store.set((s) => s.user.age, 1)
// @ts-expect-error: no such key in the path
store.storeFor(['user', 'adress'])
// @ts-expect-error: a string is no index
store.storeFor(['todos', 'first'])
// @ts-expect-error: the value does not widen the place's type
store.set((s) => s.count, '1')
// @ts-expect-error: the place is not optional
store.set((s) => s.user, undefined)
// @ts-expect-error: no such key to merge
store.update({ cuont: 1 })
// @ts-expect-error: wrong type to merge
store.update({ count: '1' })
// @ts-expect-error: wrong type in a draft
store.update((s) => (s.count = '1'))
store.update(
  (s) => s.count,
  // @ts-expect-error: a setter returns the place's type
  (count) => `${count}`,
)
store.update(
  (s) => s.count,
  // @ts-expect-error: a primitive has no draft, so its setter must return
  () => {},
)
// @ts-expect-error: so must a recipe on a lens to one
store.storeFor((s) => s.count).update(() => {})
store.update(
  (s) => s.user,
  // @ts-expect-error: only an optional place can be cleared
  () => nothing,
)
// @ts-expect-error: an array cannot be merged into
store.storeFor((s) => s.todos).update({ length: 0 })
// @ts-expect-error: a derived value cannot be written
derive(store, (s) => s.count).replace(1)

// Reads keep the declared type; drafts drop readonly.
interface Frozen {
  readonly tags: readonly string[]
  readonly pair: readonly [number, string]
  readonly ids: ReadonlySet<number>
  readonly picked?: { readonly id: number }
}
const frozen = createStore<Frozen>({ tags: [], pair: [1, 'a'], ids: new Set() })
typeOf(frozen.state).is<Frozen>()
frozen.update((s) => [s.tags.push('a'), s.ids.add(1), typeOf(s.pair).is<[number, string]>()])
frozen.update(
  (s) => s.picked,
  () => nothing,
)
// @ts-expect-error: readonly outside a recipe
frozen.state.tags.push('a')

// Opaque values keep their own types in a draft.
class Money {
  #cents = 0
  plus(other: Money): number {
    return this.#cents + other.#cents
  }
}
createStore({ price: new Money(), node: document.body, file: new File([], '') }).update((s) => {
  typeOf(s.price).is<Money>()
  typeOf(s.node).is<HTMLElement>()
  typeOf(s.file).is<File>()
})

// Recursive, JSON-like state.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
const documents = createStore<{ body: Json; byId: Record<string, Json> }>({ body: null, byId: {} })
declare const json: Json
documents.update((s) => void (s.body = s.byId.a = { list: [1, json] }))
documents.update(
  (s) => s.body,
  (body) => [body],
)
documents.set((s) => s.byId.a, json)
documents.storeFor(['body']).replace(json)
// @ts-expect-error: not JSON
documents.update((s) => void (s.body = new Date()))

export class Cart extends Truth<{ items: string[] }> {
  add(item: string): number {
    return this.update((s) => s.items.push(item)).items.length
  }
  first(): string | undefined {
    return this.storeFor((s) => s.items).state[0]
  }
}
typeOf(new Cart({ items: [] }).storeFor((s) => s.items).root).is<Cart>()

// Literals keep their type in a setter.
const modes = createStore({
  mode: 'a' as 'a' | 'b',
  box: { size: 1 as 1 | 2, tags: ['x' as 'x' | 'y'] },
})
modes.update(
  (s) => s.mode,
  (_mode) => 'b',
)
modes.update(
  (s) => s.box,
  (box) => ({ ...box, size: 2, tags: ['y'] }),
)
modes.set((s) => s.box, { size: 2, tags: ['y'] })
modes.update(
  (s) => s.mode,
  // @ts-expect-error: not one of the literals
  (_mode) => 'c',
)
