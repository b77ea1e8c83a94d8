import type { Fields } from '../../values/containers.js'
import type { Elements } from '../dom/element-types.js'
import { refuseArgument } from '../../values/expect.js'
import { createNode, isNode, keyOf, type Child, type Key, type ViewNode } from './nodes.js'

type Keyed<Props> = Props & { key?: Key | undefined }

/** Admits names with a hyphen, as JSX does. A union, since no interface fits an index signature. */
type Given<Props> = Keyed<Props> | (Keyed<Props> & Record<`${string}-${string}`, unknown>)

/** A function of props is called on the spot, so it has no state and no hooks. */
export function buildNode(type: unknown, props: Fields): ViewNode {
  if (typeof type === 'string') return createNode(type, props)
  if (typeof type !== 'function') {
    refuseArgument(
      `a tag must be an element's name, a definition or a function, not ${typeof type}. Pass a React or Vue component in through a slot.`,
    )
  }
  const { key, ...rest } = props
  const result: unknown = type(rest)
  if (!isNode(result)) return createNode(undefined, { key, children: result })
  return key == null ? result : ({ ...result, key: keyOf(key) } as ViewNode)
}

/**
 * Makes a node without JSX.
 *
 * @example
 * h('button', { class: { active }, onClick: toggle }, 'Menu')
 */
export function h<Tag extends keyof Elements>(
  tag: Tag,
  props?: Elements[Tag] | null,
  ...children: Child[]
): ViewNode
export function h<Props extends object>(
  component: (props: Props) => Child,
  ...rest: Partial<Props> extends Props
    ? [props?: NoInfer<Given<Props>> | null, ...children: ChildrenOf<Props>]
    : [props: NoInfer<Given<Props>>, ...children: ChildrenOf<Props>]
): ViewNode
export function h(type: unknown, props?: unknown, ...children: unknown[]): ViewNode {
  return buildNode(type, withChildren({ ...(props as Fields) }, children))
}

function withChildren(props: Fields, children: unknown[]): Fields {
  if (children.length === 0) return props
  return { ...props, children: children.length > 1 ? children : children[0] }
}

type ChildrenOf<Props> = 'children' extends keyof Props ? NoInfer<Props['children']>[] : []

/**
 * What JSX compilers call where `key` follows a spread. Write `h` instead.
 *
 * @example
 * const item = <li {...attributes} key={id} />
 */
export function createElement(type: unknown, props: Fields | null, ...children: Child[]): ViewNode {
  // Babel's development build adds the first two.
  const { __self, __source, ...rest } = props ?? {}
  return buildNode(type, withChildren(rest, children))
}
