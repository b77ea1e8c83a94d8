import { devtools } from 'truth-store/devtools'
import { createForm, custom, email, max, min, required } from 'truth-store/form'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { toDay } from '../calendar/days'
import { actions, refresh } from './models'
import { ROOMS, type Stay } from './rooms'
import { Refusal } from './service'

const initialValues: Stay = { room: 'garden', nights: [], email: '', guests: [{ name: '' }] }

export const form = createForm({
  initialValues,
  rules: {
    nights: [
      required('Pick at least one night.'),
      // A saved draft can outlive its dates.
      custom(
        (nights) => nights.every((night) => night >= toDay(new Date())),
        'One of these nights is in the past.',
      ),
    ],
    email: [required('We need an address for the confirmation.'), email()],
    'guests.*.name': [required('Who is coming?')],
    'guests.*.age': [min(0), max(120)],
  },
  validate({ room, guests }) {
    const { name, beds } = ROOMS[room]
    return guests.length > beds
      ? { room: `${name} sleeps ${beds}. Pick a larger room.` }
      : undefined
  },
  async onSubmit(stay, { setErrors, setFormError, reset }) {
    try {
      await actions.bookings.book(stay)
      reset()
      history.clear()
    } catch (error) {
      if (!(error instanceof Refusal))
        return setFormError(`${(error as Error).message} Your draft is safe; try again.`)
      setErrors(error.fields)
      refresh()
    }
  },
})

export const saved = persist(form.values, { key: 'booking-draft' })
export const history = createHistory(form.values, { groupMs: 400 })
devtools(form.values, { name: 'Booking draft' })
