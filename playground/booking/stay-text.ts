import { addDays } from 'date-fns'
import { moveDay, toDate } from '../calendar/days'
import { ROOMS, type Stay } from './rooms'

const dates = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric' })
const euros = new Intl.NumberFormat('en-GB', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
})

export const spellPrice = (amount: number): string => euros.format(amount)

export function spellTotal({ room, nights }: Pick<Stay, 'room' | 'nights'>): string {
  return spellPrice(ROOMS[room].price * nights.length)
}

/** Each run of nights, from arrival to departure. */
export function spellNights(nights: string[]): string {
  const runs: [arrival: string, departure: string][] = []
  for (const night of nights) {
    const morning = moveDay(night, (date) => addDays(date, 1))
    const last = runs.at(-1)
    if (last?.[1] === night) last[1] = morning
    else runs.push([night, morning])
  }
  return runs.map(([from, to]) => dates.formatRange(toDate(from), toDate(to))).join(', ')
}
