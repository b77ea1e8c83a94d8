import React from 'react'
import type { Fields } from '../../values/containers.js'
import { camelCase } from '../camel-case.js'
import { COMPOUNDS, FLAGS } from '../dom/attribute-names.js'
import { showControl } from '../dom/control.js'
import { isFlag, readElement, type Listener } from '../dom/read-element.js'
import type { Instance } from '../instance.js'
import { setRef, type NodeFields } from '../jsx/nodes.js'
import { guard } from './errors.js'

/** The names with a hyphen or colon that React knows in camelCase. Nearly all are SVG's. */
const CAMEL_CASED =
  /^(accept-charset|alignment-baseline|baseline-shift|clip-(path|rule)|color-(interpolation|rendering).*|dominant-baseline|fill-(opacity|rule)|(flood|stop)-(color|opacity)|font-(family|size|size-adjust|stretch|style|variant|weight)|http-equiv|(image|shape|text)-rendering|(letter|word)-spacing|lighting-color|marker-(end|mid|start)|paint-order|pointer-events|stroke-(dash|line|miter|opacity|width).*|text-(anchor|decoration)|unicode-bidi|vector-effect|writing-mode|(xlink|xml|xmlns):.*)$/
const CAMEL_CASED_SINCE_19 = ['transform-origin']
const COMPOUNDS_SINCE_19 = ['fetchPriority', 'popoverTarget', 'popoverTargetAction']

let reactNames: Map<string, string> | undefined

function majorVersion(): number {
  return parseInt(React.version)
}

function reactName(name: string): string {
  const isNew = majorVersion() >= 19
  reactNames ??= new Map([
    ['class', 'className'],
    ['for', 'htmlFor'],
    ...[...FLAGS, ...COMPOUNDS, ...(isNew ? COMPOUNDS_SINCE_19 : [])].map(
      (word) => [word.toLowerCase(), word] as const,
    ),
  ])
  const isCamelCased = CAMEL_CASED.test(name) || (isNew && CAMEL_CASED_SINCE_19.includes(name))
  return isCamelCased ? camelCase(name) : (reactNames.get(name) ?? name)
}

/** Whether React needs `true` to write this attribute with no value. */
function wantsTrue(name: string, isCustom: boolean): boolean {
  if (isCustom || name === 'inert') return isFlag(name) && majorVersion() >= 19
  return isFlag(name) || name === 'download' || name === 'capture'
}

/** The props that make React build the element that `node` describes. */
export function toElementProps(tag: string, node: NodeFields, owner: Instance): Fields {
  const { attributes, style, listeners, control } = readElement(tag, node.props)
  const props: Fields = { key: node.key, style }
  const isCustom = tag.includes('-')

  for (const [name, text] of attributes) {
    props[isCustom ? name : reactName(name)] = text || (wantsTrue(name, isCustom) ? true : '')
  }
  if (attributes.has('contenteditable')) props.suppressContentEditableWarning = true
  if (control?.defaults.value !== undefined) props.defaultValue = control.defaults.value
  if (control?.defaults.checked !== undefined) props.defaultChecked = control.defaults.checked

  if (listeners.length === 0 && !control && !node.ref) return props
  // A new function each time, so that React calls it after each render.
  let attached: Element | null = null
  props.ref = (element: Element | null): void => {
    if (attached) current.delete(attached)
    attached = element
    if (element) listen(element, listeners, owner)
    if (element && control) showControl(element, control)
    setRef(node.ref, element)
  }
  return props
}

// The listeners are the DOM's own: React's `onChange`, `onFocus` and `onBlur` mean other events.

const current = /* @__PURE__ */ new WeakMap<EventTarget, [Listener[], Instance]>()

function listen(element: Element, listeners: Listener[], owner: Instance): void {
  current.set(element, [listeners, owner])
  // Adding the same function again does nothing.
  for (const { type, isCapture } of listeners) {
    element.addEventListener(type, isCapture ? onCapture : onBubble, isCapture)
  }
}

const onCapture = (event: Event): void => dispatch(event, true)
const onBubble = (event: Event): void => dispatch(event, false)

function dispatch(event: Event, isCapturing: boolean): void {
  const [listeners, owner] = current.get(event.currentTarget as EventTarget) ?? []
  const listener = listeners?.find(
    ({ type, isCapture }) => type === event.type && isCapture === isCapturing,
  )
  if (listener && owner) guard(owner, () => listener.handle(event))
}
