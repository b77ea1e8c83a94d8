import type { Fields } from '../../values/containers.js'
import { expectFunction, refuseArgument } from '../../values/expect.js'
import { FLAGS } from './attribute-names.js'
import { toClassName } from './class-name.js'
import { controlOf, restoringControl, type Control } from './control.js'
import { toStyle } from './style.js'

export interface Listener {
  /** The DOM's name for the event. */
  readonly type: string
  readonly isCapture: boolean
  readonly handle: (event: Event) => unknown
}

/** An element's props in the DOM's own terms, which leave the frameworks nothing to interpret. */
export interface ElementParts {
  readonly attributes: Map<string, string>
  readonly style: Record<string, string> | undefined
  readonly listeners: Listener[]
  /** Present for inputs, selects and text areas. */
  readonly control: Control | undefined
}

/** These hold the word "true" or "false". For the rest, `true` is presence and `false` absence. */
const SPELLS_BOOLEANS = /^(aria-|data-|(contenteditable|draggable|focusable|spellcheck)$)/
const VALID_NAME = /^[a-z][\w:.-]*$/i
/** One framework or both would act on these, some by parsing a string as HTML. */
const FRAMEWORK_NAME =
  /^((inner|outer)(HTML|Text)|textContent|dangerouslySetInnerHTML|className|htmlFor|default(Value|Checked))$/
const CONTROL_NAME = /^(value|checked|default(Value|Checked))$/

export function isAttributeName(name: string): boolean {
  return VALID_NAME.test(name) && !FRAMEWORK_NAME.test(name)
}

export function isFlag(name: string): boolean {
  return name === 'inert' || FLAGS.some((flag) => isSpelling(flag, name))
}

function isSpelling(word: string, lowerCase: string): boolean {
  return word.length === lowerCase.length && word.toLowerCase() === lowerCase
}

export function readElement(tag: string, props: Fields): ElementParts {
  const control = controlOf(tag, props)
  const attributes = new Map<string, string>()
  const listeners: Listener[] = []

  for (const [name, value] of Object.entries(props)) {
    if (name === 'children' || name === 'style' || value == null) continue
    if (control && CONTROL_NAME.test(name)) continue
    if (!isAttributeName(name)) refuseName(tag, name)

    if (/^on./i.test(name)) {
      if (value === false) continue
      expectFunction(value, `${name} of <${tag}>`)
      const listener = toListener(name, value as Listener['handle'])
      listeners.push(control ? restoringControl(listener, props) : listener)
    } else {
      const text = attributeText(name, value)
      if (text !== undefined) attributes.set(name, text)
    }
  }
  return { attributes, style: toStyle(props.style), listeners, control }
}

function attributeText(name: string, value: unknown): string | undefined {
  if (name === 'class') return toClassName(value) || undefined
  if (SPELLS_BOOLEANS.test(name)) return String(value)
  if (typeof value === 'boolean' || isFlag(name)) return value ? '' : undefined
  return String(value)
}

function toListener(name: string, handle: Listener['handle']): Listener {
  const isCapture = name.endsWith('Capture') && !name.endsWith('PointerCapture')
  const type = name.slice('on'.length, isCapture ? -'Capture'.length : undefined).toLowerCase()
  return { type: type === 'doubleclick' ? 'dblclick' : type, isCapture, handle }
}

function refuseName(tag: string, name: string): never {
  refuseArgument(
    `<${tag}> has no attribute ${name}. Use HTML's names, such as class, for and value, and pass content as children.`,
  )
}
