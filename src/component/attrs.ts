import type { Fields } from '../values/containers.js'
import { COMPOUNDS, FLAGS } from './dom/attribute-names.js'
import { toClassName } from './dom/class-name.js'
import { isAttributeName, isFlag } from './dom/read-element.js'
import { toStyle } from './dom/style.js'
import { textOf } from './jsx/children.js'
import type { NodeFields } from './jsx/nodes.js'

/** Listeners are among these: a root that got `onChange` would call it for the DOM's event as well as ours. */
const NOT_PASSED_ON = /^(key|ref|children|slots|class|className|style)$|^on./i

/** The attributes that a parent passed and `declared` lacks, under HTML's names. */
export function resolveAttrs(declared: Fields, given: Fields): Fields {
  const undeclared = Object.entries(given).filter(([name]) => !Object.hasOwn(declared, name))
  const { class: classes, className, style } = Object.fromEntries(undeclared)
  const entries: [string, unknown][] = [
    ['class', toClassName([classes, className]) || undefined],
    ['style', toStyle(style)],
  ]
  for (const [written, value] of undeclared) {
    const name = htmlName(written)
    if (NOT_PASSED_ON.test(name) || !isAttributeName(name) || textOf(value) === undefined) continue
    // A template passes a bare attribute as an empty string.
    entries.push([name, value === '' && isFlag(name) ? true : value])
  }
  return Object.freeze(Object.fromEntries(entries.filter(([, value]) => value != null)))
}

/** A parent in React writes `htmlFor` and `tabIndex`. */
function htmlName(name: string): string {
  if (name === 'htmlFor') return 'for'
  const isCompound = [FLAGS, COMPOUNDS].some((names: readonly string[]) => names.includes(name))
  return isCompound ? name.toLowerCase() : name
}

/** As in Vue: classes and styles add to the root's own, and any other attribute replaces it. */
export function withAttrs(root: NodeFields, attrs: Fields): NodeFields {
  const props = { ...root.props, ...attrs }
  if (attrs.class) props.class = toClassName([root.props.class, attrs.class])
  if (attrs.style) props.style = { ...toStyle(root.props.style), ...attrs.style }
  return { ...root, props }
}
