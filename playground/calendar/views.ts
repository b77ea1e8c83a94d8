import {
  addDays,
  addMonths,
  addYears,
  setMonth,
  startOfMonth,
  startOfWeek,
  type Day as Weekday,
} from 'date-fns'
import { moveDay, type Day } from './days'

export type View = 'days' | 'months' | 'years'

export const YEARS_PER_PAGE = 12

interface Layout {
  columns: number
  rows: number
  /** How much of `YYYY-MM-DD` names one cell. */
  precision: number
  firstCell(date: Date, firstWeekday: Weekday): Date
  addCells(date: Date, count: number): Date
  addPages(date: Date, count: number): Date
}

/** The three views differ only in this, so that one grid and one set of keys serves all. */
const LAYOUTS: Record<View, Layout> = {
  days: {
    columns: 7,
    rows: 6,
    precision: 10,
    firstCell: (date, weekStartsOn) => startOfWeek(startOfMonth(date), { weekStartsOn }),
    addCells: addDays,
    addPages: addMonths,
  },
  months: {
    columns: 3,
    rows: 4,
    precision: 7,
    firstCell: (date) => setMonth(date, 0),
    addCells: addMonths,
    addPages: addYears,
  },
  years: {
    columns: 3,
    rows: 4,
    precision: 4,
    firstCell: (date) => addYears(date, -(date.getFullYear() % YEARS_PER_PAGE)),
    addCells: addYears,
    addPages: (date, count) => addYears(date, count * YEARS_PER_PAGE),
  },
}

/** The year, month or day that a view's cell stands for. */
export function periodOf(view: View, day: Day): string {
  return day.slice(0, LAYOUTS[view].precision)
}

/** The rows of the page that holds `cursor`, with one day from each cell's period. */
export function pageOf(view: View, cursor: Day, firstWeekday: number): Day[][] {
  const { rows, columns, firstCell, addCells } = LAYOUTS[view]
  const cell = (index: number): Day =>
    moveDay(cursor, (date) => addCells(firstCell(date, firstWeekday as Weekday), index))
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row * columns + column)),
  )
}

export function turnPage(view: View, cursor: Day, count: number): Day {
  return moveDay(cursor, (date) => LAYOUTS[view].addPages(date, count))
}

/** Where a key of the WAI-ARIA date picker pattern moves the cursor; `undefined` for other keys. */
export function moveByKey(
  view: View,
  cursor: Day,
  firstWeekday: number,
  { key, shiftKey }: { key: string; shiftKey: boolean },
): Day | undefined {
  if (key === 'PageUp' || key === 'PageDown') {
    const isByYear = shiftKey && view === 'days'
    return turnPage(isByYear ? 'months' : view, cursor, key === 'PageUp' ? -1 : 1)
  }
  const { columns, addCells } = LAYOUTS[view]
  const cells = pageOf(view, cursor, firstWeekday).flat()
  const column = cells.findIndex((day) => periodOf(view, day) === periodOf(view, cursor)) % columns
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -column,
    End: columns - 1 - column,
  }
  const count = steps[key]
  return count === undefined ? undefined : moveDay(cursor, (date) => addCells(date, count))
}
