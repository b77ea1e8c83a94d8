import type { Readable } from '../core/index.js'
import type { ClassValue } from './dom/class-name.js'
import type { Style } from './dom/style.js'
import type { Child, Ref, ViewNode } from './jsx/nodes.js'
import type { RequiredProp } from './props.js'

export type None = NonNullable<unknown>

/** Resolves to a plain object type, which editors show and declarations can spell out. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** The arguments of each event, by name. */
export type EventMap<Events> = { [K in keyof Events]: readonly unknown[] }

/** The props as the component sees them. */
export type Props<Declared> = Declared extends unknown
  ? { readonly [K in keyof Declared]: Declared[K] extends RequiredProp<infer T> ? T : Declared[K] }
  : never

type RequiredNames<Declared> = {
  [K in keyof Declared]: 0 extends 1 & Declared[K]
    ? never
    : Declared[K] extends RequiredProp<unknown>
      ? K
      : never
}[keyof Declared]

type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<Name>

/** The props as a parent passes them, listeners included. */
export type GivenProps<Declared, Events extends EventMap<Events>> = Flat<
  Pick<Props<Declared>, RequiredNames<Declared> & keyof Props<Declared>> & {
    [K in Exclude<keyof Props<Declared>, RequiredNames<Declared>>]?: Props<Declared>[K] | undefined
  } & {
    [K in keyof Events & string as `on${PascalCase<K>}`]?:
      ((...args: Events[K]) => void) | undefined
  }
>

/** Loosely typed: a record that is spread among the props may have an `id` or `role` of any kind. */
type GlobalAttrs = {
  [Name in 'dir' | 'hidden' | 'id' | 'lang' | 'role' | 'tabindex' | 'title']?: unknown
}

/** The attributes that a parent may pass undeclared. JSX admits `aria-*` and `data-*` by itself. */
export type GivenAttrs<Declared, Native = { class?: ClassValue; style?: Style }> = Omit<
  GlobalAttrs & Native,
  keyof Declared
>

/** The props may be left out where none is required. */
export type PropsArgument<Given, Argument = Given> = None extends Given
  ? [props?: Argument | null]
  : [props: Argument]

type SlotContent<SlotProps, Content> = Content | ((props: SlotProps) => Content)

/** How JSX fills the slots: the default one with children, the others by name. */
export type GivenSlots<Slots, Content> = {
  children?: 'default' extends keyof Slots ? SlotContent<Slots['default'], Content> : never
  slots?: [keyof Slots] extends [never]
    ? never
    : { [K in keyof Slots]?: SlotContent<Slots[K], Content> }
}

/**
 * What `setup` returned, with each store, lens and derived value replaced by its current value.
 *
 * @example
 * type State = ComponentState<{ count: Store<number>; reset(): void }> // count is a number
 */
export type ComponentState<Exposed> = {
  readonly [K in keyof Exposed]: ValueOf<Exposed[K]>
}

type ValueOf<Member> = Member extends Readable<infer T> ? T : Member

/**
 * Sends an event to the parent: to its `onChange` prop in React, to its `@change` in Vue.
 *
 * @example
 * const clear = (emit: Emit<{ change: [value: string] }>) => emit('change', '')
 */
export interface Emit<Events extends EventMap<Events>> {
  <K extends keyof Events & string>(event: K, ...args: Events[K]): void
}

/**
 * A symbol that carries the type of what is provided under it.
 *
 * @example
 * const theme: InjectionKey<Readable<string>> = Symbol('theme')
 */
export type InjectionKey<T> = symbol & { readonly '~type'?: T }

/**
 * What `setup` is given. All but `props` and `emit` are for use while `setup` runs.
 *
 * @example
 * function closeOnEscape({ onMounted }: Pick<SetupContext, 'onMounted'>, close: () => void) {
 *   onMounted(() => listenForEscape(close))
 * }
 */
export interface SetupContext<Declared = None, Events extends EventMap<Events> = None> {
  /** The props, with their defaults. */
  readonly props: Readable<Props<Declared>>
  readonly emit: Emit<Events>
  /** The attributes that are not declared as props. Once taken, they no longer go to the root. */
  takeAttrs(): Readable<{
    readonly class?: string
    readonly style?: Readonly<Record<string, string>>
    readonly id?: string
    readonly [name: `${'aria' | 'data'}-${string}`]: string | number | boolean | undefined
  }>
  /** Offers a value to the components beneath. Provide a store or derived value if it changes. */
  provide<T>(key: InjectionKey<T> | string, value: NoInfer<T>): void
  /** What the nearest component above provided, or `fallback`. */
  inject<T>(key: InjectionKey<T> | string, fallback: T): T
  inject<T>(key: InjectionKey<T> | string): T | undefined
  /** A function that `hook` returns is called on unmount. */
  onBeforeMount(hook: () => unknown): void
  /** The place to start timers and subscriptions. A function that `hook` returns stops them. */
  onMounted(hook: () => unknown): void
  /** The props and state are new, and the DOM is still old. */
  onBeforeUpdate(hook: () => unknown): void
  /** The DOM is up to date, the children's included. */
  onUpdated(hook: () => unknown): void
  onBeforeUnmount(hook: () => unknown): void
  onUnmounted(hook: () => unknown): void
  /** Handles an error of a component beneath. Throw to pass it on. */
  onError(hook: (error: unknown) => void): void
}

export interface RenderContext<Declared, Events extends EventMap<Events>, Slots> {
  readonly props: Props<Declared>
  readonly emit: Emit<Events>
  /** A slot that the parent left empty is `undefined`. */
  readonly slots: { readonly [K in keyof Slots]?: (props: Slots[K]) => Child }
}

/**
 * A component that belongs to no framework yet. It is a JSX tag in another one's `render`.
 *
 * @example
 * const Badge: Definition<{ count: number }> = defineComponent({ props: { count: 0 }, render })
 */
export interface Definition<
  Declared = None,
  Exposed = None,
  Events extends EventMap<Events> = None,
  Slots = { default: void },
> {
  (
    props: GivenProps<Declared, Events> &
      GivenAttrs<Declared> &
      GivenSlots<Slots, Child> & { ref?: Ref<Exposed> },
  ): ViewNode
  /** For the compiler only. */
  readonly '~types'?: [Declared, Exposed, Events, Slots]
}
