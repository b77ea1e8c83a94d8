import { devtools } from 'truth-store/devtools'
import { combineModels, defineModel } from 'truth-store/models'
import { createTruth } from 'truth-store/react'
import type { Booking, Stay } from './rooms'
import { service } from './service'

const bookings = defineModel({
  state: { list: [] as Booking[], news: '' },
  actions: {
    loaded(state, list: Booking[]) {
      state.list = list
    },
    booked(state, booking: Booking) {
      state.list = [...state.list.filter((other) => other.reference !== booking.reference), booking]
      state.news = `Booked. Your reference is ${booking.reference}.`
    },
    cancelled(state, reference: string) {
      state.list = state.list.filter((booking) => booking.reference !== reference)
      state.news = `Booking ${reference} is cancelled.`
    },
  },
  effects: ({ actions }) => ({
    async load() {
      actions.loaded(await service.list())
    },
    async book(stay: Stay) {
      actions.booked(await service.book(stay))
    },
    async cancel(reference: string) {
      await service.cancel(reference)
      actions.cancelled(reference)
    },
  }),
})

const { store, actions } = combineModels(
  { bookings },
  { plugins: [(root) => devtools(root, { name: 'Bookings' })] },
)

export { actions }
export const { useTruthSelector } = createTruth(store)

/** A failure shows through the effect's status. */
export function refresh(): void {
  actions.bookings.load().catch(() => {})
}
