import type { Time } from './days'

interface Steps {
  min?: number
  max?: number
  step?: number
}

export interface TimeOptions {
  /** How hours are shown. Values and limits always count to 24. */
  clock?: 12 | 24
  /** The time until one is chosen. */
  start?: Time
  hours?: Steps
  minutes?: Steps
}

function choices({ min = 0, max, step = 1 }: Steps = {}, last: number): number[] {
  const end = max ?? last
  if (![min, end, step].every(Number.isInteger) || step < 1 || min < 0 || end > last || min > end) {
    throw new RangeError(
      `A time needs whole numbers, 0 ≤ min ≤ max ≤ ${last} and a step of 1 or more.`,
    )
  }
  return Array.from({ length: Math.floor((end - min) / step) + 1 }, (_, at) => min + at * step)
}

export function timeChoices(options: TimeOptions): Record<keyof Time, number[]> {
  return { hours: choices(options.hours, 23), minutes: choices(options.minutes, 59) }
}

export function nearestTime(time: Time, options: TimeOptions): Time {
  const offered = timeChoices(options)
  const nearest = (part: keyof Time): number =>
    offered[part].reduce((best, next) =>
      Math.abs(next - time[part]) < Math.abs(best - time[part]) ? next : best,
    )
  return { hours: nearest('hours'), minutes: nearest('minutes') }
}
