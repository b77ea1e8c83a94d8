import { createStore, derive, Truth } from 'truth-store'
import { createTruth } from 'truth-store/react'

export const store = createStore({ user: { name: 'Ada', tags: ['a'] }, count: 0 })
export const { update, set, storeFor, updaterFor, watch } = store
export const user = store.storeFor((s) => s.user)
export const updateUser = store.updaterFor((s) => s.user)
export const double = derive(store, (s) => s.count * 2)

export const truth = createTruth(store)
export const { Provider, connect, useTruthLens, useTruthSelector, useTruthStore, useTruthUpdate } =
  truth
export const useName = () => useTruthLens((s) => s.user.name)
export const Name = connect(
  (props: { name: string; id: number }) => props.name,
  (s) => ({ name: s.user.name }),
)

export class Cart extends Truth<{ items: string[] }> {
  items() {
    return this.storeFor((s) => s.items)
  }
}
