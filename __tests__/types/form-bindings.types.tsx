import { createStore } from 'truth-store'
import { custom, email, min } from 'truth-store/form'
import * as inReact from 'truth-store/form/react'
import * as inVue from 'truth-store/form/vue'
import { h } from 'vue'
import { typeOf } from './expect-type'

const initialValues = {
  name: '',
  age: undefined as number | undefined,
  plan: 'free' as 'free' | 'pro',
  topics: [] as ('news' | 'tips')[],
  guests: [{ name: '' }],
}
const store = createStore({ price: 1 })

export function InReact() {
  const { ErrorMessage, Form, useField, useFieldArray, useForm } = inReact
  const form = useForm({ initialValues, onSubmit: (values) => typeOf(values.name).is<string>() })
  const name = useField(form, 'name', { rules: [custom((text) => typeOf(text).is<string>())] })
  const plan = useField(form, 'plan')
  const topics = useField(form, 'topics')
  const guests = useFieldArray(form, 'guests')
  typeOf(name).is<inReact.Field<string>>()
  typeOf(useField(form, ['age'], { number: true, rules: [min(0)] }).value).is<number | undefined>()
  typeOf(useField(store.storeFor(['price'])).value).is<number>()
  typeOf(useField<Date>('from').value).is<Date>()
  typeOf(useField('from').value).is<unknown>()
  guests.rows.map((row) => typeOf(useField(form, `${row.path}.name`).value).is<string>())
  // @ts-expect-error there is no such field
  useField(form, 'nickname')
  // @ts-expect-error an email rule is for text
  useField(form, 'age', { rules: [email()] })
  // @ts-expect-error it is no list
  useFieldArray(form, 'name')
  // @ts-expect-error there is no such plan
  plan.radio('gold')
  // @ts-expect-error there is no such topic
  topics.checkbox('sport')
  return (
    <Form form={form} className="card">
      <input {...name.input()} />
      <textarea {...name.input()} />
      <input {...plan.radio('pro')} />
      <input {...topics.checkbox('news')} />
      <select {...plan.select()} />
      <input {...name.file()} />
      <div ref={name.ref} />
      <ErrorMessage path="**">{(errors) => errors[0]?.label}</ErrorMessage>
    </Form>
  )
}

export function setup() {
  const { ErrorMessage, Form, useField, useFieldArray, useForm } = inVue
  const form = useForm({ initialValues, onSubmit: (values) => typeOf(values.name).is<string>() })
  const name = useField(form, 'name', { rules: [custom((text) => typeOf(text).is<string>())] })
  const plan = useField(form, () => 'plan' as const)
  const guests = useFieldArray(form, 'guests')
  typeOf(name).is<inVue.Field<string>>()
  typeOf(useField(store.storeFor(['price'])).value).is<number>()
  typeOf(useField<Date>(() => 'from').value).is<Date>()
  guests.append({ name: '' })
  guests.rows.map((row) =>
    typeOf(useField(form, () => `${row.path}.name` as const).value).is<string>(),
  )
  // @ts-expect-error there is no such field
  useField(form, 'nickname')
  // @ts-expect-error it is no list
  useFieldArray(form, 'name')
  return () =>
    h(Form, { form, class: 'card' }, () => [
      h('input', name.input()),
      h('textarea', name.input()),
      h('input', plan.radio('pro')),
      h('select', plan.select()),
      h(ErrorMessage, { path: 'name', class: 'error' }),
    ])
}
