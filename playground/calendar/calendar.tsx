/** @jsxImportSource truth-store/component */
import { derive } from 'truth-store'
import { defineComponent, type Child } from 'truth-store/component'
import { CalendarGrid } from './calendar-grid'
import { canTurn, createCalendarState } from './calendar-state'
import { toDay, toValue, type Day } from './days'
import { createNames } from './names'
import { calendarProps, type CalendarValue } from './options'
import { TimeSelects } from './time-selects'
import { moveByKey, periodOf, YEARS_PER_PAGE } from './views'

/** A date picker for React and Vue. `options.ts` lists its props, and `calendar.css` its variables. */
export const calendar = defineComponent({
  name: 'Calendar',
  props: calendarProps,
  events: {} as { change: [value: CalendarValue]; blur: [] },

  setup({ props, emit, onUpdated }) {
    const state = createCalendarState(props, (value) => emit('change', value))
    const root = { current: null as HTMLDivElement | null }
    const cursorCell = { current: null as HTMLTableCellElement | null }
    let wantsFocus = false

    /** The focus follows the cursor, once the cell for it has been rendered. */
    function withFocus(move: () => void): void {
      const { cursor, view } = state.shown.state
      move()
      wantsFocus ||= cursor !== state.shown.state.cursor || view !== state.shown.state.view
    }
    onUpdated(() => {
      if (wantsFocus) cursorCell.current?.focus()
      wantsFocus = false
    })

    const choose = (day: Day): void => withFocus(() => state.choose(day))

    function onKeyDown(event: KeyboardEvent): void {
      if (event.altKey || event.ctrlKey || event.metaKey) return
      const { view, cursor } = state.shown.state
      const target = moveByKey(view, cursor, props.state.firstWeekday, event)
      if (target) withFocus(() => state.moveTo(target))
      else if (event.key === 'Enter' || event.key === ' ') choose(cursor)
      else return
      event.preventDefault()
    }

    function onFocusOut(event: FocusEvent): void {
      if (!wantsFocus && !root.current?.contains(event.relatedTarget as Node | null)) emit('blur')
    }

    const names = derive(
      derive(props, ({ locale, labels }) => ({ locale, labels })),
      (p) => createNames(p.locale, p.labels),
    )
    return {
      ...state,
      choose,
      onKeyDown,
      onFocusOut,
      names,
      root,
      cursorCell,
      today: toDay(new Date()),
    }
  },

  render(state, { props }) {
    const { shown, names } = state
    const { view, cursor, time } = shown
    const year = Number(periodOf('years', cursor))
    const firstYear = year - (year % YEARS_PER_PAGE)
    const title = {
      days: names.monthAndYear(cursor),
      months: String(year),
      years: `${firstYear} – ${firstYear + YEARS_PER_PAGE - 1}`,
    }[view]

    // Not `disabled` at a limit, which would drop the focus of whoever has just paged there.
    const pager = (pages: number, label: string, glyph: string): Child => (
      <button
        type="button"
        aria-label={label}
        aria-disabled={!canTurn(shown, pages)}
        disabled={props.disabled}
        onClick={() => state.turn(pages)}
      >
        {glyph}
      </button>
    )

    return (
      <div
        class={['calendar', { disabled: props.disabled, invalid: props.invalid }]}
        role="group"
        aria-label={props.label}
        aria-disabled={props.disabled || undefined}
        ref={state.root}
        onFocusOut={state.onFocusOut}
      >
        <div class="calendar-header">
          {pager(-1, names.words.previous, '‹')}
          <button
            type="button"
            class="calendar-title"
            title={names.words.changeView}
            disabled={props.disabled}
            onClick={state.changeView}
          >
            <span aria-live="polite">{title}</span>
          </button>
          {pager(1, names.words.next, '›')}
        </div>
        <CalendarGrid
          shown={shown}
          names={names}
          options={props}
          title={title}
          today={state.today}
          cursorCell={state.cursorCell}
          onChoose={state.choose}
          onKeyDown={state.onKeyDown}
        />
        {time && props.time && (
          <TimeSelects
            time={time}
            options={props.time}
            names={names}
            disabled={props.disabled}
            onChange={state.setTime}
          />
        )}
        {props.name &&
          shown.selected.map((day) => (
            <input
              key={day}
              type="hidden"
              name={props.name}
              disabled={props.disabled}
              value={String(toValue(day, time, 'string'))}
            />
          ))}
      </div>
    )
  },
})
