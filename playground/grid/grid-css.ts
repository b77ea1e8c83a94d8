const COLUMNS = 12

/** Each breakpoint's least viewport width, and the width of a fixed container from there up. */
export const BREAKPOINTS = {
  xs: { from: 0, container: undefined },
  sm: { from: 576, container: 540 },
  md: { from: 768, container: 720 },
  lg: { from: 992, container: 960 },
  xl: { from: 1200, container: 1140 },
  xxl: { from: 1400, container: 1320 },
} as const

export type Breakpoint = keyof typeof BREAKPOINTS

const JUSTIFY = {
  start: 'start',
  center: 'center',
  end: 'end',
  between: 'space-between',
  around: 'space-around',
  evenly: 'space-evenly',
} as const
const ALIGN = {
  top: 'flex-start',
  middle: 'center',
  bottom: 'flex-end',
  stretch: 'stretch',
} as const
const ORDER = { first: '-1', source: '0', last: '1' } as const

export type Justify = keyof typeof JUSTIFY
export type Align = keyof typeof ALIGN
export type Order = keyof typeof ORDER

type Rules = [value: string | number | boolean, declarations: string][]

const fraction = (columns: number): string => `calc(100% * ${columns} / ${COLUMNS})`
const perCount = (declare: (count: number) => string): Rules =>
  Array.from({ length: COLUMNS + 1 }, (_, count) => [count, declare(count)])
const perKeyword = (property: string, keywords: Record<string, string>): Rules =>
  Object.entries(keywords).map(([name, value]) => [name, `${property}:${value}`])

/** For each setting, the CSS of each of its values. */
const SETTINGS: Record<string, Rules> = {
  span: [
    ...perCount((count) =>
      count ? `display:block;flex:none;width:${fraction(count)}` : 'display:none',
    ),
    ['auto', 'display:block;flex:1 1 0;width:auto'],
    ['content', 'display:block;flex:none;width:auto'],
  ],
  offset: perCount((count) => `margin-inline-start:${fraction(count)}`),
  push: perCount((count) => `inset-inline-start:${fraction(count)}`),
  pull: perCount((count) => `inset-inline-start:${fraction(-count)}`),
  order: perKeyword('order', ORDER),
  alignSelf: perKeyword('align-self', ALIGN),
  justify: perKeyword('justify-content', JUSTIFY),
  align: perKeyword('align-items', ALIGN),
  distribute: perKeyword('align-content', JUSTIFY),
  reverse: [
    [true, 'flex-direction:row-reverse'],
    [false, 'flex-direction:row'],
  ],
}

export function classFor(breakpoint: string, setting: string, value: unknown): string {
  if (!SETTINGS[setting]?.some(([known]) => known === value)) {
    throw new RangeError(`The grid has no ${setting} of ${String(value)} (at ${breakpoint}).`)
  }
  return `grid-${breakpoint}-${setting}-${String(value)}`
}

const BASE = `
.grid-container{box-sizing:border-box;width:100%;margin-inline:auto;padding-inline:16px}
.grid-row{--gutter:20px;display:flex;flex-wrap:wrap;row-gap:var(--gutter);margin-inline:calc(var(--gutter) / -2)}
.grid-column{box-sizing:border-box;position:relative;flex:none;width:100%;min-width:0;max-width:100%;padding-inline:calc(var(--gutter) / 2)}`

/** The whole stylesheet. Wider breakpoints come later, and so override narrower ones. */
export function generateGridCss(): string {
  const blocks = Object.entries(BREAKPOINTS).map(([breakpoint, { from, container }]) => {
    const rules = Object.entries(SETTINGS).flatMap(([setting, values]) =>
      values.map(([value, css]) => `.${classFor(breakpoint, setting, value)}{${css}}`),
    )
    if (container) rules.push(`.grid-fixed{max-width:${container}px}`)
    return `@media (min-width:${from}px){${rules.join('')}}`
  })
  return [BASE, ...blocks].join('\n')
}
