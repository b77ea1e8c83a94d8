import type { Recipe, Setter } from '../writing/draft-types.js'
import type { KeyPath, ValueAt } from '../places/path-types.js'

/**
 * Decides whether two selected values count as the same.
 *
 * @example
 * const sameId: Equals<Todo> = (a, b) => a.id === b.id
 */
export type Equals<V> = (a: V, b: V) => boolean

/**
 * What a batch says about its commit. An update outside a batch has an empty one.
 *
 * @example
 * store.batch(() => store.set((s) => s.theme, 'dark'), { label: 'setTheme', args: ['dark'] })
 */
export interface Change {
  /** A name for logs and devtools. */
  readonly label?: string
  /** The arguments that go with the label. */
  readonly args?: readonly unknown[]
  /** Who made the commit, so that code which mirrors the store can skip its own. */
  readonly origin?: string
}

/**
 * Anything that can be read and watched: a store, a lens or a derived value.
 *
 * @example
 * function logCount(count: Readable<number>) {
 *   return count.subscribe((value) => console.log(value))
 * }
 */
export interface Readable<T> {
  /** The current value. */
  readonly state: T
  /** The current value, as a function. */
  getState(): T
  /** The value before any update. Hydration renders from it. */
  getInitialState(): T
  /** Calls `listener` after each commit that changed the value. Returns the unsubscribe. */
  subscribe(listener: (state: T, previous: T, change: Change) => void): () => void
  /**
   * Calls `listener` when the selected value changes. A result that holds the same data as the last
   * is no change, unless `equals` says otherwise. Returns the unsubscribe.
   */
  watch<V>(
    selector: (state: T) => V,
    listener: (value: V, previous: V) => void,
    equals?: Equals<V>,
  ): () => void
}

/**
 * A store's `update`. Each form returns the new state of the store that it belongs to.
 *
 * @example
 * const toggleMenu = (update: Update<State>) => update((s) => s.ui.open, (open) => !open)
 */
export type Update<T> = Store<T>['update']

/**
 * A readable that can be written: a whole store or a lens.
 *
 * @example
 * function rename(user: Store<{ name: string }>, name: string) {
 *   user.update({ name })
 * }
 */
export interface Store<T> extends Readable<T> {
  /** Edits a draft of the state. Where the state is a primitive, returns the new value. */
  update(recipe: Recipe<T>): T
  /** The same, for a recipe whose parameter is annotated with a generic state's own type. */
  update(recipe: Recipe<T> | ((draft: T) => ReturnType<Recipe<T>>)): T
  /** Edits the place that `selector` names: change the draft, or return a new value. */
  update<V>(selector: (state: T) => V, setter: NoInfer<Setter<V>>): T
  /** Merges these keys into the state, one level deep. */
  update(partial: Mergeable<T>): T
  /** Stores exactly `value` at a place, even `undefined` or a function. */
  set<V>(selector: (state: T) => V, value: NoInfer<V>): T
  /** Stores `value` as the whole state. */
  replace(value: T): T
  /** Goes back to the initial state. */
  reset(): T
  /** Makes one commit of all updates in `task`, or none if it throws. Returns its result. */
  batch<R>(task: () => R, change?: Change): R
  /** A store for the place that `selector` names. */
  storeFor<V>(selector: (state: T) => V): Lens<V, this>
  /** A store for the place at these keys. */
  storeFor<const P extends readonly unknown[]>(path: KeyPath<T, P>): Lens<ValueAt<T, P>, this>
  /** The `update` of the lens that `selector` names. */
  updaterFor<V>(selector: (state: T) => V): Update<V>
  /** The `update` of the lens at these keys. */
  updaterFor<const P extends readonly unknown[]>(path: KeyPath<T, P>): Update<ValueAt<T, P>>
}

/** The second member lets a generic store take the keys of its constraint, as `GenericResult` explains. */
export type Mergeable<T> =
  | Fields<T>
  | (T extends unknown ? { fields: T extends object ? Fields<T> : never } : never)['fields']

/** Without `call`, a function would pass as a partial whose keys are all missing. */
type Fields<T> = T extends readonly unknown[] | ReadonlySet<unknown>
  ? never
  : T extends ReadonlyMap<unknown, unknown>
    ? never
    : T extends object
      ? Partial<T> & ('call' extends keyof T ? unknown : { call?: never })
      : never

/**
 * A store for one place in another store. It holds no state of its own.
 *
 * @example
 * const address: Lens<Address> = store.storeFor((s) => s.user.address)
 * address.update({ city: 'Oslo' })
 */
export interface Lens<T, Parent = Readable<unknown>> extends Store<T> {
  /** The store or lens whose `storeFor` made this one. */
  readonly parent: Parent
  /** The store at the top of the tree. */
  readonly root: Parent extends { parent: unknown; root: infer Root } ? Root : Parent
}
