import { createStore, derive, Truth } from 'truth-store'
import { createTruth, useLens, useStore } from 'truth-store/vue'
import { createApp, shallowRef, type Ref } from 'vue'
import { typeOf } from './expect-type'

interface State {
  count: number
  user: { name: string } | undefined
}
const store = createStore<State>({ count: 0, user: undefined })
const double = derive(store, (s) => s.count * 2)

typeOf(useStore(store).value).is<State>()
typeOf(useStore(double)).is<Readonly<Ref<number>>>()
typeOf(useStore(store, (s) => s.user?.name).value).is<string | undefined>()
typeOf(useStore(store.storeFor((s) => s.count)).value).is<number>()
typeOf(useStore(shallowRef(store), (s) => s.count).value).is<number>()
typeOf(useStore(() => store).value).is<State>()
useStore(
  store,
  (s) => s.count,
  (a, b) => {
    typeOf(a).is<number>()
    return a === b
  },
)
// @ts-expect-error the ref is read-only
useStore(store, (s) => s.count).value = 1
// @ts-expect-error no such key
useStore(store, (s) => s.missing)
// @ts-expect-error a state is not a store
useStore(store.state)

const count = useLens(store, (s) => s.count)
typeOf(count).is<Ref<number>>()
typeOf(useLens(store.storeFor((s) => s.count))).is<Ref<number>>()
typeOf(useLens(() => store).value).is<State>()
count.value++
// @ts-expect-error the place holds a number
count.value = 'one'
// @ts-expect-error a derived value cannot be written
useLens(double)

const truth = createTruth(store)
typeOf(truth.useTruthSelector((s) => s.count)).is<Readonly<Ref<number>>>()
typeOf(truth.useTruthLens((s) => s.user)).is<Ref<State['user']>>()
typeOf(truth.useTruthUpdate()({ count: 1 })).is<State>()
truth.provideStore(createStore<State>({ count: 1, user: undefined }), createApp({}))
// @ts-expect-error a store of another state
truth.provideStore(createStore({ count: 'one' }))
// @ts-expect-error a state is not a store
truth.provideStore(store.state)

class Cart extends Truth<{ items: string[] }> {
  add(item: string): void {
    this.update((s) => s.items.push(item))
  }
}
const cart = createTruth(new Cart({ items: [] }))
typeOf(cart.useTruthStore()).is<Cart>()
// @ts-expect-error it lacks the methods that components expect
cart.provideStore(createStore({ items: ['tea'] }))
