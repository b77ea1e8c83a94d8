import type { Child, Key, Ref } from '../jsx/nodes.js'
import type { COMPOUNDS, FLAGS } from './attribute-names.js'
import type { ClassValue } from './class-name.js'
import type { Listeners } from './event-types.js'
import type { Style } from './style.js'

type Text = string | number
type Optional<T> = { [K in keyof T]?: T[K] | null | undefined }

type Flag = Lowercase<(typeof FLAGS)[number]>
type Valued =
  | Lowercase<(typeof COMPOUNDS)[number]>
  | 'abbr'
  | 'accept'
  | 'action'
  | 'allow'
  | 'alt'
  | 'cite'
  | 'cols'
  | 'content'
  | 'coords'
  | 'data'
  | 'decoding'
  | 'dirname'
  | 'fetchpriority'
  | 'form'
  | 'headers'
  | 'height'
  | 'high'
  | 'href'
  | 'kind'
  | 'label'
  | 'list'
  | 'loading'
  | 'low'
  | 'max'
  | 'media'
  | 'method'
  | 'min'
  | 'name'
  | 'optimum'
  | 'pattern'
  | 'ping'
  | 'placeholder'
  | 'poster'
  | 'preload'
  | 'rel'
  | 'rows'
  | 'sandbox'
  | 'scope'
  | 'shape'
  | 'size'
  | 'sizes'
  | 'span'
  | 'src'
  | 'start'
  | 'step'
  | 'target'
  | 'type'
  | 'value'
  | 'width'
  | 'wrap'

/** An element's attributes are taken from the properties of its DOM interface. */
type NamesIn<E> = Lowercase<keyof { [K in keyof E as string extends K ? never : K]: 0 } & string>

/** `infer` has the names worked out once: TypeScript 5.4 would repeat it for each use, and give up. */
type Reflected<E> = [NamesIn<E>] extends [infer Names]
  ? Record<Names & Flag, boolean> & Record<Exclude<Names & Valued, keyof HtmlGlobals>, Text>
  : never

/** The attributes that no property of the same name reflects. */
interface Unreflected {
  a: { download: string | boolean }
  button: Record<'popovertarget' | 'popovertargetaction' | 'command' | 'commandfor', string>
  input: { capture: string | boolean; defaultValue: Text; defaultChecked: boolean }
  label: { for: string }
  output: { for: string }
  select: Record<'value' | 'defaultValue', Text | readonly Text[]>
  textarea: { defaultValue: Text }
}

interface Globals<E> extends Listeners<E> {
  [aria: `aria-${string}`]: Text | boolean | null | undefined
  [data: `data-${string}`]: Text | boolean | null | undefined
  key?: Key | undefined
  ref?: Ref<E>
  children?: Child
  class?: ClassValue
  style?: Style
  id?: string | undefined
  lang?: string | undefined
  role?: string | undefined
  tabindex?: Text | undefined
}

interface HtmlGlobals {
  contenteditable: boolean | 'true' | 'false' | 'plaintext-only'
  dir: 'ltr' | 'rtl' | 'auto'
  draggable: boolean
  inert: boolean
  part: string
  popover: boolean | 'auto' | 'hint' | 'manual'
  slot: string
  spellcheck: boolean
  title: string
  translate: 'yes' | 'no'
}

type Html<Tag, E> = Globals<E> &
  Optional<
    HtmlGlobals &
      (Tag extends keyof Unreflected
        ? Omit<Reflected<E>, keyof Unreflected[Tag]> & Unreflected[Tag]
        : Reflected<E>)
  >

/** JSX lets any name with a hyphen through, such as `stroke-width`; `h` needs the pattern. */
type SvgName =
  | `${string}-${string}`
  | 'color'
  | 'cursor'
  | 'd'
  | 'display'
  | 'fill'
  | 'filter'
  | 'focusable'
  | 'in'
  | 'mask'
  | 'opacity'
  | 'overflow'
  | 'stdDeviation'
  | 'stroke'
  | 'visibility'
  | 'xmlns'
  | 'attributeName'
  | 'begin'
  | 'dur'
  | 'from'
  | 'repeatCount'
  | 'to'
  | 'values'

type AnimatedNames<E> = {
  [K in keyof E]: K extends 'className' ? never : E[K] extends { baseVal: unknown } ? K : never
}[keyof E]

type Svg<E> = Globals<E> & {
  [K in SvgName | AnimatedNames<E> | (keyof E & 'points')]?: Text | boolean | null | undefined
}

type HtmlElements = {
  [Tag in keyof HTMLElementTagNameMap]: Html<Tag, HTMLElementTagNameMap[Tag]>
}

type SvgElements = {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HtmlElements>]: Svg<SVGElementTagNameMap[Tag]>
}

/** The props of each tag. */
export interface Elements extends HtmlElements, SvgElements {
  [custom: `${string}-${string}`]: Globals<HTMLElement> & Record<string, unknown>
}
