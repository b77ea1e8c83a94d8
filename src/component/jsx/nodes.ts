import { isObject, type Fields } from '../../values/containers.js'
import type { Blueprint } from '../define-component.js'
import { refuseArgument } from '../../values/expect.js'

/** A symbol, so that no parsed JSON can pass for a node. Stores never freeze an object with one as `$$typeof`. */
const NODE = /* @__PURE__ */ Symbol.for('truth-store.node')

export type Key = string | number

/** A function, or an object such as `{ current: null }`. Each gets `null` when its target goes. */
export type Ref<T> = { current: T | null | undefined } | ((target: T | null) => void) | undefined

/**
 * What JSX and `h` make: a description of an element, a fragment or a component.
 *
 * @example
 * const title = (text: string): ViewNode => h('h2', null, text)
 */
export interface ViewNode {
  readonly $$typeof: symbol
}

/**
 * Anything that `render` may return. Strings are always text; booleans and `null` show nothing.
 *
 * @example
 * const hint = (text?: string): Child => text && h('small', null, text)
 */
export type Child =
  ViewNode | string | number | bigint | boolean | null | undefined | readonly Child[]

/** The inside of a `ViewNode`. A fragment has no `type`. */
export interface NodeFields extends ViewNode {
  readonly type: string | Blueprint | undefined
  readonly props: Fields
  readonly key: string | undefined
  readonly ref: Ref<unknown>
}

export function createNode(type: NodeFields['type'], { key, ref, ...props }: Fields): NodeFields {
  if (ref && typeof ref !== 'function' && !isObject(ref)) {
    refuseArgument(
      `a ref must be a function or an object such as { current: null }, not ${typeof ref}.`,
    )
  }
  return { $$typeof: NODE, type, props, key: keyOf(key), ref: (ref || undefined) as Ref<unknown> }
}

export function keyOf(key: unknown): string | undefined {
  return key == null ? undefined : String(key)
}

export function isNode(value: unknown): value is NodeFields {
  return isObject(value) && (value as ViewNode).$$typeof === NODE
}

export function setRef(ref: Ref<unknown>, target: unknown): void {
  if (typeof ref === 'function') ref(target)
  else if (ref) ref.current = target
}

/**
 * Groups children without an element. `<>…</>` is short for it, but cannot take a key.
 *
 * @example
 * h(Fragment, { key: term }, h('dt', null, term), h('dd', null, meaning))
 */
export function Fragment({ children }: { children?: Child }): ViewNode {
  return createNode(undefined, { children })
}
