/** @jsxImportSource truth-store/component */
import type { Child } from 'truth-store/component'
import { twoDigits, type Time } from './days'
import type { Names } from './names'
import { timeChoices, type TimeOptions } from './time-choices'

interface TimeProps {
  time: Time
  options: TimeOptions
  names: Names
  disabled: boolean
  onChange(time: Partial<Time>): void
}

export function TimeSelects({ time, options, names, disabled, onChange }: TimeProps): Child {
  const choices = timeChoices(options)
  const select = (part: keyof Time, spell: (value: number) => string): Child => (
    <select
      aria-label={names.words[part]}
      disabled={disabled}
      value={time[part]}
      onChange={(event) => onChange({ [part]: Number(event.currentTarget.value) })}
    >
      {choices[part].map((value) => (
        <option key={value} value={value}>
          {spell(value)}
        </option>
      ))}
    </select>
  )
  return (
    <div class="calendar-time">
      {select('hours', (hour) => names.hour(hour, options.clock ?? 24))}:
      {select('minutes', twoDigits)}
    </div>
  )
}
