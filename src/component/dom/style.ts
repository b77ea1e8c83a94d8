import { isObject } from '../../values/containers.js'
import { camelCase } from '../camel-case.js'

type StyleValue = string | number | false | null | undefined

type PropertyName = {
  [K in keyof CSSStyleDeclaration & string]: CSSStyleDeclaration[K] extends string ? K : never
}[Exclude<keyof CSSStyleDeclaration & string, 'cssText' | 'cssFloat'>]

export type Style =
  | string
  | null
  | undefined
  | ({ [K in PropertyName]?: StyleValue } & { [custom: `--${string}`]: StyleValue })

/** The properties for which a bare number is not a length. */
const UNITLESS =
  /^(--|(aspectRatio|borderImage(Outset|Slice|Width)|columns|flex(Grow|Shrink)?|font(Weight|SizeAdjust)|grid(Area|(Column|Row)(End|Start)?)|initialLetter|lineHeight|order|orphans|scale|shapeImageThreshold|stroke(Dasharray|Dashoffset|Miterlimit|Width)|tabSize|widows|zIndex|zoom)$)|(Count|[lL]ineClamp|[oO]pacity)$/

/** Up to a semicolon that is in neither quotes nor parentheses. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g

/** Properties in camelCase, each with its final text. React and Vue would treat any other form differently. */
export function toStyle(style: unknown): Record<string, string> | undefined {
  const entries = isObject(style) ? Object.entries(style) : parse(style)
  const declarations = entries.flatMap(([written, value]) => {
    if (value == null || value === '' || typeof value === 'boolean') return []
    const name = written.startsWith('--') ? written : camelCase(written.replace(/^webkit/, '-$&'))
    const isLength = typeof value === 'number' && !UNITLESS.test(name)
    return [[name, isLength ? `${value}px` : String(value)] as const]
  })
  return declarations.length > 0 ? Object.fromEntries(declarations) : undefined
}

function parse(style: unknown): [string, unknown][] {
  if (typeof style !== 'string') return []
  return (style.match(DECLARATION) ?? []).map((declaration) => {
    const [name = '', ...value] = declaration.split(':')
    return [name.trim(), value.join(':').trim()]
  })
}
