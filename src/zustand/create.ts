import * as zustand from 'zustand'
import { createMirror, type Mirror } from './mirror.js'
import type { Create, CreateStore } from './types.js'

type Initializer = zustand.StateCreator<unknown>
type Api = zustand.StoreApi<unknown>

function addTruth(api: Api): Api {
  let mirror: Mirror | undefined
  // Subscribed ahead of the app's listeners: they find `truth` up to date, even if one of them throws.
  api.subscribe((state) => mirror?.hear(state))
  // Not enumerable, or copying the API would count as a use.
  return Object.defineProperty(api, 'truth', { get: () => (mirror ??= createMirror(api)).truth })
}

function withTruth(make: (initializer: Initializer) => Api): unknown {
  const build = (initializer: Initializer): Api => addTruth(make(initializer))
  return (initializer?: Initializer) => (initializer ? build(initializer) : build)
}

/**
 * Zustand's `create`, whose hook also has `truth`: a store with a frozen copy of the state, made at
 * first use. A write to either side reaches the other.
 *
 * @example
 * const useCounter = create(() => ({ count: 0 }))
 * const history = createHistory(useCounter.truth)
 * const Count = () => <b>{useCounter((s) => s.count)}</b>
 */
export const create = /* @__PURE__ */ withTruth((initializer) =>
  zustand.create(initializer),
) as Create & typeof zustand.create

/**
 * Zustand's `createStore`, whose result also has `truth`, as that of `create` has.
 *
 * @example
 * const counter = createStore(() => ({ count: 0 }))
 * counter.setState({ count: 1 })
 * counter.truth.update((s) => s.count++)
 */
export const createStore = /* @__PURE__ */ withTruth((initializer) =>
  zustand.createStore(initializer),
) as CreateStore
