import type { Mutate, StateCreator, StoreApi, StoreMutatorIdentifier, UseBoundStore } from 'zustand'
import type { Store } from '../core/index.js'

type Mutators = [StoreMutatorIdentifier, unknown][]

/** Zustand's API as its middleware leaves it, and the store beside it. */
type Api<T, Mos> = Mutate<StoreApi<T>, Mos> & { readonly truth: Store<T> }

export interface CreateStore {
  <T, Mos extends Mutators = []>(initializer: StateCreator<T, [], Mos>): Api<T, Mos>
  <T>(): <Mos extends Mutators = []>(initializer: StateCreator<T, [], Mos>) => Api<T, Mos>
}

type Hook<T, Mos> = UseBoundStore<Mutate<StoreApi<T>, Mos>> & { readonly truth: Store<T> }

export interface Create {
  <T, Mos extends Mutators = []>(initializer: StateCreator<T, [], Mos>): Hook<T, Mos>
  <T>(): <Mos extends Mutators = []>(initializer: StateCreator<T, [], Mos>) => Hook<T, Mos>
}
