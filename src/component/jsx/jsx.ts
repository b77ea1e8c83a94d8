import type { Elements } from '../dom/element-types.js'
import { buildNode } from './h.js'
import type { Child, Key, ViewNode } from './nodes.js'

/**
 * What compiled JSX calls. A comment that names `truth-store/component` as the `jsxImportSource`
 * turns it on for one file.
 *
 * @example
 * jsx('li', { children: 'Tea' }, 'tea') // <li key="tea">Tea</li>
 */
export function jsx(type: unknown, props: object, key?: Key): ViewNode {
  return buildNode(type, { key, ...props })
}

/**
 * The types that TypeScript checks JSX against.
 *
 * @example
 * const shared: JSX.IntrinsicElements['button'] = { type: 'button', class: 'day' }
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for this namespace
export declare namespace JSX {
  type Element = ViewNode
  type ElementType = keyof Elements | ((props: never) => Child)
  type IntrinsicElements = Elements
  interface IntrinsicAttributes {
    key?: Key | undefined
  }
  interface ElementChildrenAttribute {
    children: unknown
  }
}
