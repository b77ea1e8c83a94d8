import type { Draft, Readable, Setter, Store } from '../core/index.js'
import type { MODEL } from './define-model.js'

/**
 * With `void`, the compiler need not infer an effect's result, which may depend on other effects.
 */
export type AnyFunction = (...args: never[]) => void

/** What an edit such as `state.list.pop()` can evaluate to, a few levels down. */
type Part<T, Depth extends unknown[] = []> = Depth['length'] extends 4
  ? never
  : T extends ReadonlyMap<unknown, infer V> | ReadonlySet<infer V> | readonly (infer V)[]
    ? V | Part<V, [...Depth, unknown]>
    : T extends object
      ? T[keyof T] | Part<T[keyof T], [...Depth, unknown]>
      : never

type ActionResult<S> =
  | ReturnType<Setter<S>>
  | (S extends object ? number | string | boolean | Part<Draft<S>> : never)
  // The compiler widens a returned `nothing` to this.
  | (undefined extends S ? symbol : never)

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an action declares its own
type AnyArguments = any[]

export type ActionDefinitions<S> = Record<
  string,
  (state: Draft<S>, ...args: AnyArguments) => ActionResult<S>
>

/** What a model expects of the place where it is mounted. */
export interface Surroundings {
  parent?: unknown
  root?: unknown
  rootActions?: unknown
}

type Expected<T, Key> = Key extends keyof T ? T[Key] : unknown

/**
 * The state of an effect's calls.
 *
 * @example
 * const { pending, error }: EffectStatus = actions.todos.load.status.state
 */
export interface EffectStatus {
  /** Whether any call is running. */
  readonly pending: boolean
  /** What the call that started last threw, or `undefined`. */
  readonly error: unknown
}

/**
 * A mounted effect: an async function with a readable `status`.
 *
 * @example
 * const load: Effect<[url: string], void> = actions.todos.load
 */
export interface Effect<Args extends unknown[], Result> {
  (...args: Args): Promise<Result>
  readonly status: Readable<EffectStatus>
}

/** One anonymous object type, which a consumer's declarations can spell out. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** With no actions to infer from, `A` is its constraint, whose index signature is dropped here. */
export type BoundActions<A> = {
  readonly [K in keyof A as string extends K ? never : K]: A[K] extends (
    state: never,
    ...args: infer Args
  ) => unknown
    ? (...args: Args) => void
    : never
} & { readonly reset: () => void }

export type BoundEffects<E> = {
  readonly [K in keyof E]: E[K] extends (...args: infer Args) => infer Result
    ? Effect<Args, Awaited<Result>>
    : never
}

export interface EffectContext<S, A, T> {
  /** The model's actions and `reset`. Call its other effects on `this`. */
  readonly actions: BoundActions<A>
  /** The lens on the model's state. */
  readonly store: Store<S> & {
    readonly parent: Store<Expected<T, 'parent'>>
    readonly root: Store<Expected<T, 'root'>>
  }
  /** The actions of every model. They are all there once `combineModels` has returned. */
  readonly rootActions: Expected<T, 'rootActions'>
}

/**
 * What `defineModel` returns: a definition that holds nothing until it is mounted.
 *
 * @example
 * const counter: Model<number> = defineModel({ state: 0 })
 */
export interface Model<S, Actions = unknown, T = unknown> {
  /** Its members exist for the compiler alone. */
  readonly [MODEL]: { state: S; actions: Actions; types: T }
}

export interface Group {
  readonly [name: string]: Model<unknown> | Group
}

/**
 * The state of a model, or of a group of models.
 *
 * @example
 * type Todos = StateOf<typeof todos>
 */
export type StateOf<M> = M extends Model<infer S> ? S : { -readonly [K in keyof M]: StateOf<M[K]> }

/**
 * The actions, effects and `reset` of a mounted model, or of a group of models.
 *
 * @example
 * type TodoActions = ActionsOf<typeof todos>
 */
export type ActionsOf<M> =
  M extends Model<unknown, infer Actions>
    ? Actions
    : Flat<{ readonly [K in keyof M]: ActionsOf<M[K]> } & { readonly reset: () => void }>

type Whole = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date

export type InitialState<M> =
  M extends Model<infer S>
    ? S extends Whole
      ? S
      : Partial<S>
    : { readonly [K in keyof M]?: InitialState<M[K]> }

/** Fails to compile at each model whose `types` its surroundings do not meet. */
export type Checked<M, Root = M> = {
  [K in keyof M]: M[K] extends Model<unknown, unknown, infer T>
    ? { parent: StateOf<M>; root: StateOf<Root>; rootActions: ActionsOf<Root> } extends T
      ? unknown
      : { 'is mounted where its types are not met': T }
    : Checked<M[K], Root>
}
