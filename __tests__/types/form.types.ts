import type { Readable, Store } from 'truth-store'
import {
  createForm,
  custom,
  dirtyValues,
  email,
  matches,
  min,
  minLength,
  pattern,
  required,
  type FieldError,
  type FieldState,
  type Form,
  type FormDefaults,
} from 'truth-store/form'
import * as v from 'valibot'
import { z } from 'zod'
import { typeOf } from './expect-type'

interface Guest {
  name: string
  age?: number
  tags: string[]
}
interface Booking {
  email: string
  from: Date
  photo: File | null
  address?: { city: string }
  guests: Guest[]
  'a.b': boolean
  notes: Record<string, string>
}
declare const initialValues: Booking

const form = createForm({ initialValues })
typeOf(form).is<Form<Booking>>()
typeOf(form.values).is<Store<Booking>>()

// Paths give the field's type, as text or as keys.
typeOf(form.field('email')).is<Readable<FieldState<string>>>()
typeOf(form.field('address.city').state.value).is<string | undefined>()
typeOf(form.field('guests.0').state.value).is<Guest>()
typeOf(form.field('guests.0.tags.1').state.value).is<string>()
typeOf(form.field(['guests', 0, 'age']).state.value).is<number | undefined>()
typeOf(form.field(['a.b']).state.value).is<boolean>()
typeOf(form.field('a\\.b').state.value).is<boolean>()
typeOf(form.field('notes.anything').state.value).is<string>()
typeOf(form.errors('guests.**').state).is<readonly FieldError[]>()
// @ts-expect-error there is no such field
form.field('address.town')
// @ts-expect-error there is no such key
form.field(['guests', 0, 'nickname'])
// @ts-expect-error a Date has no fields
form.field('from.getTime')
// @ts-expect-error a File has no fields
form.field('photo.name')
// @ts-expect-error the value has the wrong type
form.setValue('guests.0.age', '3')
// @ts-expect-error there is no such field
form.setError('mail', 'Taken')

// Lists know their items, and their rows' paths lead on.
const guests = form.list('guests')
guests.append({ name: '', tags: [] })
for (const row of guests.state) {
  typeOf(form.field(`${row.path}.name`).state.value).is<string>()
  form.list(`${row.path}.tags`).append('vegan')
}
for (const row of form.list(['guests']).state) {
  typeOf(form.field([...row.path, 'name']).state.value).is<string>()
}
// @ts-expect-error the item lacks a field
guests.append({ name: '' })
// @ts-expect-error it is no list
form.list('email')

// Rules must fit their field, and a custom one is told its types.
const defaults: FormDefaults = { rules: { zip: pattern(/^\d{4}$/) }, messages: { zip: () => '' } }
createForm({
  initialValues,
  defaults,
  rules: {
    email: [required(), email(), matches('address.city'), 'zip'],
    from: [min(new Date())],
    guests: [minLength(1)],
    'guests.*.age': [
      min(0),
      custom((age, { values }) => {
        typeOf(age).is<number | undefined>()
        typeOf(values).is<Booking>()
        return Promise.resolve(true)
      }),
    ],
  },
  fields: { 'guests.*.name': { label: 'Name', validateOn: ['input', 'mount'] } },
  validate: (values) => (values.guests.length > 2 ? { guests: 'Too many' } : undefined),
  onSubmit(values, { setError }) {
    typeOf(values).is<Booking>()
    setError('guests.0.name', 'Unknown')
  },
})
// @ts-expect-error an email rule is for text
createForm({ initialValues, rules: { 'guests.*.age': [email()] } })
// @ts-expect-error there is no such field
createForm({ initialValues, rules: { mail: [required()] } })
// @ts-expect-error there is no such trigger
createForm({ initialValues, validateOn: 'keyup' })

// onSubmit gets the schema's output, while the form keeps its input.
const withZod = createForm({
  initialValues: { age: '' },
  schema: z.object({ age: z.string().transform(Number) }),
  onSubmit: (values) => typeOf(values).is<{ age: number }>(),
})
typeOf(withZod.values.state).is<{ age: string }>()
createForm({
  initialValues: { age: '' },
  schema: () => v.object({ age: v.pipe(v.string(), v.transform(Number)) }),
  onSubmit: (values) => typeOf(values).is<{ age: number }>(),
})

// A recursive type has paths too.
interface Topic {
  title: string
  replies: Topic[]
}
declare const thread: Form<Topic>
typeOf(thread.field('replies.0.replies.1.title').state.value).is<string>()

typeOf(dirtyValues(initialValues, initialValues).guests).is<Guest[] | undefined>()
typeOf(dirtyValues(initialValues, initialValues).address?.city).is<string | undefined>()
