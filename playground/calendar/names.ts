import { toDate, twoDigits, type Day } from './days'

const WORDS = {
  previous: 'Previous',
  next: 'Next',
  changeView: 'Change view',
  hours: 'Hours',
  minutes: 'Minutes',
}

export interface Labels extends Partial<typeof WORDS> {
  /** From January. */
  months?: readonly string[]
  /** From Sunday. */
  weekdays?: readonly string[]
}

export interface Names {
  words: typeof WORDS
  day(day: Day): string
  weekday(day: Day, width: 'short' | 'long'): string
  month(day: Day, width: 'short' | 'long'): string
  monthAndYear(day: Day): string
  hour(hour: number, clock: 12 | 24): string
}

export function createNames(locale: string | undefined, labels: Labels = {}): Names {
  const formats = new Map<string, Intl.DateTimeFormat>()

  /** Intl orders the parts as the locale does; custom labels stand in for its names. */
  function spell(date: Date, options: Intl.DateTimeFormatOptions): string {
    const key = JSON.stringify(options)
    // The grid is Gregorian, even where the locale prefers another calendar.
    const format =
      formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' })
    formats.set(key, format)
    const custom: Record<string, string | undefined> = {
      month: labels.months?.[date.getMonth()],
      weekday: labels.weekdays?.[date.getDay()],
    }
    return format
      .formatToParts(date)
      .map(({ type, value }) => custom[type] ?? value)
      .join('')
  }

  return {
    words: { ...WORDS, ...labels },
    day: (day) => spell(toDate(day), { dateStyle: 'full' }),
    weekday: (day, weekday) => spell(toDate(day), { weekday }),
    month: (day, month) => spell(toDate(day), { month }),
    monthAndYear: (day) => spell(toDate(day), { month: 'long', year: 'numeric' }),
    hour: (hour, clock) =>
      clock === 24
        ? twoDigits(hour)
        : spell(new Date(Date.UTC(2000, 0, 1, hour)), {
            hour: 'numeric',
            hourCycle: 'h12',
            timeZone: 'UTC',
          }),
  }
}
