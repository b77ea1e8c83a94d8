import type { CSSProperties, HTMLAttributes, ReactElement } from 'react'
import { BREAKPOINTS, classFor, generateGridCss } from './grid-css'
import type { Align, Breakpoint, Justify, Order } from './grid-css'

/** A number of columns (0 hides), a share of what is left, or the content's own width. */
type Span = number | 'auto' | 'content'

interface ColumnLayout {
  span?: Span
  offset?: number
  push?: number
  pull?: number
  order?: Order
  alignSelf?: Align
}

interface RowLayout {
  /** Horizontal alignment and distribution of the columns. */
  justify?: Justify
  /** Vertical alignment of the columns within a line. */
  align?: Align
  /** Vertical distribution of the lines, in a row that is taller than they are. */
  distribute?: Justify
  reverse?: boolean
}

/** A layout applies from its breakpoint up. */
type Responsive<Layout> = HTMLAttributes<HTMLDivElement> & Partial<Record<Breakpoint, Layout>>

const GRID_CSS = generateGridCss()

/** Turns the breakpoint props into classes, and passes the others on. */
function toAttributes(
  base: string,
  props: Responsive<Span | ColumnLayout | RowLayout>,
): HTMLAttributes<HTMLDivElement> {
  const attributes = { ...props }
  const classes = (Object.keys(BREAKPOINTS) as Breakpoint[]).flatMap((breakpoint) => {
    const layout = props[breakpoint]
    delete attributes[breakpoint]
    return Object.entries(typeof layout === 'object' ? layout : { span: layout })
      .filter(([, value]) => value !== undefined)
      .map(([setting, value]) => classFor(breakpoint, setting, value))
  })
  return { ...attributes, className: [base, ...classes, props.className ?? ''].join(' ').trim() }
}

export function Container({
  fluid,
  ...props
}: HTMLAttributes<HTMLDivElement> & { fluid?: boolean }): ReactElement {
  return (
    <>
      {/* React puts one copy in the head, however many containers there are. */}
      <style href="grid" precedence="layout">
        {GRID_CSS}
      </style>
      <div {...toAttributes(fluid ? 'grid-container' : 'grid-container grid-fixed', props)} />
    </>
  )
}

/** `gutter` is the space between its columns, in pixels. */
export function Row({
  gutter,
  ...props
}: Responsive<RowLayout> & { gutter?: number }): ReactElement {
  const spacing = gutter === undefined ? {} : ({ '--gutter': `${gutter}px` } as CSSProperties)
  return <div {...toAttributes('grid-row', props)} style={{ ...spacing, ...props.style }} />
}

/** Full width until a breakpoint says otherwise. `md={6}` is short for `md={{ span: 6 }}`. */
export function Column(props: Responsive<Span | ColumnLayout>): ReactElement {
  return <div {...toAttributes('grid-column', props)} />
}
