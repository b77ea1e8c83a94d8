import React from 'react'
import { isObject } from '../../values/containers.js'
import type { Blueprint } from '../define-component.js'
import type { Instance } from '../instance.js'
import { refuseChild, joinText, listOf, textOf } from '../jsx/children.js'
import { isNode, type NodeFields } from '../jsx/nodes.js'
import { toElementProps } from './element-props.js'
import { Catch } from './errors.js'

type ComponentFor = (blueprint: Blueprint) => React.ElementType

/** Turns what `owner` rendered into React elements. Those that came through a slot pass as they are. */
export function toElements(
  content: unknown,
  owner: Instance,
  componentFor: ComponentFor,
): React.ReactNode {
  function convert(child: unknown): React.ReactNode {
    const text = textOf(child)
    if (text !== undefined) return text || null
    if (Array.isArray(child)) return group(child)
    if (isNode(child)) return convertNode(child)
    if (isReactNode(child)) return caught(child as React.ReactElement)
    return refuseChild(child)
  }

  function convertNode(node: NodeFields): React.ReactNode {
    const { type, props, key, ref } = node
    if (type === undefined) return group(props.children, key)
    if (typeof type !== 'string') {
      return caught(React.createElement(componentFor(type), { ...props, key, ref }))
    }
    const text = joinText(props.children)
    const children = text === undefined ? listOf(props.children).map(convert) : text ? [text] : []
    return React.createElement(type, toElementProps(type, node, owner), ...children)
  }

  // Spread, since children without keys are matched by position and need no warning.
  function group(children: unknown, key?: string): React.ReactElement {
    return React.createElement(React.Fragment, { key }, ...listOf(children).map(convert))
  }

  function caught(element: React.ReactElement): React.ReactNode {
    if (owner.errorHooks.length === 0) return element
    return React.createElement(Catch, { key: element.key ?? undefined, owner }, element)
  }

  return group(content)
}

/** An element, a portal or a lazy node; or a promise or an iterable, which React can show too. */
function isReactNode(child: unknown): boolean {
  return isObject(child) && ('$$typeof' in child || 'then' in child || Symbol.iterator in child)
}
