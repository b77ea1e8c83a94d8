import type { ReactElement } from 'react'
import { required, type Form } from 'truth-store/form'
import { useField, useForm } from 'truth-store/form/react'
import { MESSAGE, type AppProps } from '../library.ts'

function Field({
  form,
  path,
}: {
  form: Form<AppProps['initialValues']>
  path: string
}): ReactElement {
  const field = useField(form, path, { rules: [required(MESSAGE)] })
  return (
    <p>
      <input {...field.input()} />
      {field.errors[0]?.message}
    </p>
  )
}

export function App({ initialValues, fields, expose }: AppProps): ReactElement {
  const form = useForm({ initialValues, validateOn: 'input' })
  expose(form.values.getState)
  return (
    <div>
      {fields.map((keys, index) => (
        <Field key={index} form={form} path={keys.join('.')} />
      ))}
    </div>
  )
}
