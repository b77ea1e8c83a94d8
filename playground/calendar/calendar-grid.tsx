/** @jsxImportSource truth-store/component */
import type { Child } from 'truth-store/component'
import type { Shown } from './calendar-state'
import type { Day } from './days'
import type { Names } from './names'
import type { CalendarProps } from './options'
import { pageOf, periodOf } from './views'

interface GridProps {
  shown: Shown
  names: Names
  options: CalendarProps
  title: string
  today: Day
  cursorCell: { current: HTMLTableCellElement | null }
  onChoose(day: Day): void
  onKeyDown(event: KeyboardEvent): void
}

function Cell({
  day,
  shown,
  names,
  options,
  today,
  cursorCell,
  onChoose,
}: GridProps & { day: Day }): Child {
  const { view, rules } = shown
  const period = periodOf(view, day)
  const isCursor = period === periodOf(view, shown.cursor)
  const isOpen = view === 'days' ? rules.canPick(day) : rules.canReach(period)
  const [text, label] = {
    days: () => [String(Number(day.slice(8))), names.day(day)],
    months: () => [names.month(day, 'short'), names.monthAndYear(day)],
    years: () => [period, period],
  }[view]()
  return (
    <td
      role="gridcell"
      class={{
        outside: view === 'days' && periodOf('months', day) !== periodOf('months', shown.cursor),
      }}
      id={isCursor ? options.id : undefined}
      ref={isCursor ? cursorCell : undefined}
      tabindex={options.disabled ? undefined : isCursor ? 0 : -1}
      data-period={period}
      aria-label={label}
      aria-selected={shown.selected.some((other) => other.startsWith(period))}
      aria-disabled={options.disabled || !isOpen}
      aria-current={today.startsWith(period) ? 'date' : undefined}
      aria-invalid={isCursor && options.invalid ? true : undefined}
      aria-describedby={isCursor ? options.describedBy : undefined}
      onClick={() => onChoose(day)}
    >
      {text}
    </td>
  )
}

export function CalendarGrid(props: GridProps): Child {
  const { shown, names, options } = props
  const rows = pageOf(shown.view, shown.cursor, options.firstWeekday)
  // Cells are matched by position, so the focused one survives a change of page or view.
  return (
    <table
      role="grid"
      class={shown.view}
      aria-label={props.title}
      aria-multiselectable={options.multiple}
      onKeyDown={props.onKeyDown}
    >
      {shown.view === 'days' && (
        <thead>
          <tr>
            {rows[0]?.map((day, column) => (
              <th key={column} scope="col" abbr={names.weekday(day, 'long')}>
                {names.weekday(day, 'short')}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((days, row) => (
          <tr key={row}>
            {days.map((day, column) => (
              <Cell key={column} {...props} day={day} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
