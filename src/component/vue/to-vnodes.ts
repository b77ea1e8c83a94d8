import { Comment, createVNode, Fragment, isVNode, Text, type Component, type VNode } from 'vue'
import type { Blueprint } from '../define-component.js'
import { readElement } from '../dom/read-element.js'
import { refuseChild, joinText, listOf, textOf } from '../jsx/children.js'
import { isNode, type NodeFields } from '../jsx/nodes.js'
import { slotsIn } from '../slots.js'
import { toElementProps, toVueRef } from './element-props.js'

export interface Scope {
  readonly isOnServer: boolean
  readonly componentFor: (blueprint: Blueprint) => Component
  /** The value of the enclosing select. A server can show it only by marking the options. */
  readonly chosen?: string[]
}

/** Turns rendered content into vnodes. Those that came through a slot pass as they are. */
export function toVNodes(children: unknown, scope: Scope): VNode[] {
  return listOf(children).map((child, position) => toVNode(child, position, scope))
}

/** A child without a key is matched by its position, as in React; Vue would match it by type. */
function toVNode(child: unknown, position: number, scope: Scope): VNode {
  const text = textOf(child)
  if (text !== undefined) return createVNode(text ? Text : Comment, { key: position }, text)
  if (isVNode(child)) return child
  if (Array.isArray(child)) return createVNode(Fragment, { key: position }, toVNodes(child, scope))
  if (!isNode(child)) return refuseChild(child)

  const { type, props, key = position } = child
  if (type === undefined) return createVNode(Fragment, { key }, toVNodes(props.children, scope))
  if (typeof type === 'string') return toElement(type, child, key, scope)

  const { children, slots, ...given } = props
  const filled = Object.entries(slotsIn({ children, slots })).map(([name, slot]) => [
    name,
    (slotProps: unknown) => toVNodes(slot?.(slotProps), scope),
  ])
  return createVNode(
    scope.componentFor(type),
    { ...given, key, ref: toVueRef(child.ref) },
    // Vue updates a child that has any slots object whenever its parent updates.
    filled.length > 0 ? Object.fromEntries(filled) : null,
  )
}

function toElement(tag: string, node: NodeFields, key: string | number, scope: Scope): VNode {
  const parts = readElement(tag, node.props)
  const value = parts.control?.defaults.value
  const text =
    tag === 'textarea' && value !== undefined ? `${value}` : joinText(node.props.children)

  if (tag === 'option' && scope.chosen?.includes(parts.attributes.get('value') ?? text ?? '')) {
    parts.attributes.set('selected', '')
  }
  const inner =
    tag === 'select' && scope.isOnServer ? { ...scope, chosen: [value ?? []].flat() } : scope
  return createVNode(
    tag,
    { ...toElementProps(tag, parts, scope.isOnServer), key, ref: toVueRef(node.ref) },
    text === undefined ? toVNodes(node.props.children, inner) : text || null,
  )
}
