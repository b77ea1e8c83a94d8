import { format, isValid, parse } from 'date-fns'

/**
 * A calendar day, as `YYYY-MM-DD`. The calendar thinks in these alone: they belong to no time
 * zone, so they cannot shift, and they sort as text.
 */
export type Day = string

/** A Date or timestamp stands for its day and time in the local zone. Text may end in `THH:mm`. */
export type DateInput = Date | string | number

export type ValueType = 'string' | 'date' | 'timestamp'

export interface Time {
  hours: number
  minutes: number
}

const DAY = 'yyyy-MM-dd'
const DAY_AND_TIME = "yyyy-MM-dd'T'HH:mm"
const WELL_FORMED = /^\d{4}-\d\d-\d\d(T\d\d:\d\d)?$/

/** Text is never given to `new Date`, which would read it as UTC and may land on the day before. */
export function toDate(input: DateInput): Date {
  const isText = typeof input === 'string'
  const date = isText ? parse(input, input.includes('T') ? DAY_AND_TIME : DAY, 0) : new Date(input)
  if (!isValid(date) || (isText && !WELL_FORMED.test(input))) {
    throw new RangeError(`"${String(input)}" is no date. Give a Date, a timestamp or YYYY-MM-DD.`)
  }
  return date
}

/** What an empty date field gives: blank text, or a `NaN` as its timestamp or in its Date. */
export function isBlank(input: DateInput): boolean {
  return typeof input === 'string' ? input === '' : !isValid(input)
}

export function toDay(input: DateInput): Day {
  return format(toDate(input), DAY)
}

/** The time of day that a value carries, if any. */
export function toTime(input: DateInput): Time | undefined {
  const date = toDate(input)
  if (typeof input !== 'string') return { hours: date.getHours(), minutes: date.getMinutes() }
  // From the text, since the Date has moved on an hour if the clocks skipped this one.
  const [hours, minutes] = input.split('T')[1]?.split(':') ?? []
  return minutes ? { hours: Number(hours), minutes: Number(minutes) } : undefined
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0')

export function toValue(day: Day, time: Time | undefined, type: ValueType): DateInput {
  const text = time ? `${day}T${twoDigits(time.hours)}:${twoDigits(time.minutes)}` : day
  if (type === 'string') return text
  return type === 'date' ? toDate(text) : toDate(text).getTime()
}

/** Applies one of date-fns's functions to a day. */
export function moveDay(day: Day, move: (date: Date) => Date): Day {
  return toDay(move(toDate(day)))
}
