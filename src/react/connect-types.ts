import type React from 'react'
import type { Update } from '../core/index.js'

// Props are contravariant, so only `any` admits every component, as in React's own types.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyComponent = React.JSXElementConstructor<any>

type PropsOf<C extends AnyComponent> = React.JSX.LibraryManagedAttributes<
  C,
  React.ComponentPropsWithRef<C>
>

type Without<Props, Keys extends PropertyKey> = Props extends unknown ? Omit<Props, Keys> : never

/** Own props that a map does not annotate are taken to be the component's. */
type Own<C extends AnyComponent, Declared> = unknown extends Declared
  ? React.ComponentProps<C>
  : Declared

/** What a map returns: any of the component's props, each with the type that it declares. */
type Supplied<C extends AnyComponent> = Partial<React.ComponentProps<C>>

/** The keys that a map supplies. An absent map leaves its type at `never`. */
type KeysOf<Props> = [Props] extends [never] ? never : keyof Props

/**
 * The type of `connect`, for a state `T` held by a store `S` whose `update` is `U`.
 *
 * @example
 * const connect: Connect<State, Store<State>> = createTruth(store).connect
 */
export type Connect<T, S, U = Update<T>> = <
  C extends AnyComponent,
  StateProps extends Supplied<C> = never,
  Callbacks extends Supplied<C> = never,
  StateOwn = unknown,
  CallbackOwn = unknown,
>(
  component: C,
  mapState?: ((state: T, ownProps: Own<C, StateOwn>) => StateProps) | null,
  mapUpdate?: ((update: U, ownProps: Own<C, CallbackOwn>, store: S) => Callbacks) | null,
) => React.NamedExoticComponent<
  Without<PropsOf<C>, KeysOf<StateProps> | KeysOf<Callbacks>> & StateOwn & CallbackOwn
>
