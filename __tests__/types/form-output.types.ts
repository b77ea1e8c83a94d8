import { createForm, custom, required, type Form } from 'truth-store/form'
import * as inReact from 'truth-store/form/react'
import * as inVue from 'truth-store/form/vue'
import { computed, ref } from 'vue'
import { z } from 'zod'
import { typeOf } from './expect-type'

const initialValues = { age: '', tags: [''] }
type Values = typeof initialValues
type Parsed = Promise<{ age: number } | undefined>
const schema = z.object({ age: z.coerce.number() })

const form = createForm({ initialValues, schema })
typeOf(form.parse()).is<Parsed>()
typeOf(createForm({ initialValues }).parse()).is<Promise<Values | undefined>>()
export const plain: Form<Values> = form
export const generic = <V extends object>(values: V): Form<V> =>
  createForm({ initialValues: values })

form.setErrors(schema.safeParse({}).error?.issues ?? [])
// @ts-expect-error an issue has a message
form.setErrors([{ path: ['age'] }])
form.errors('age', ['tags', 0])
;['age'].map(form.errors)
custom((text: string) => text !== '', 'Empty', { always: true })

export function InReact() {
  const form = inReact.useForm({ initialValues, schema })
  typeOf(form.parse()).is<Parsed>()
  const age = inReact.useField(form, 'age')
  typeOf(age.value).is<string>()
  inReact.useFieldArray(form, 'tags').append('')
  // @ts-expect-error only Vue's field can be assigned to
  age.value = '1'
}

export function setup() {
  const form = inVue.useForm({
    initialValues,
    schema: computed(() => schema),
    rules: computed(() => ({ age: [required()] })),
    locale: ref('de'),
    onSubmit: ({ age }) => typeOf(age).is<number>(),
  })
  typeOf(form.parse()).is<Parsed>()
  typeOf(inVue.useForm({ initialValues, schema }).parse()).is<Parsed>()
  inVue.useForm({ initialValues, rules: { age: [custom((age) => typeOf(age).is<string>())] } })
  inVue.useForm({ initialValues, schema: (values) => (typeOf(values).is<Values>(), schema) })
  const age = inVue.useField(form, 'age')
  age.value = '1'
  // @ts-expect-error the field holds text
  age.value = 1
}
