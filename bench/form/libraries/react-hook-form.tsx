import type { ReactElement } from 'react'
import { useController, useForm, type Control, type FieldValues } from 'react-hook-form'
import { MESSAGE, type AppProps } from '../library.ts'

function Field({ control, name }: { control: Control; name: string }): ReactElement {
  const { field, fieldState } = useController({ control, name, rules: { required: MESSAGE } })
  return (
    <p>
      <input {...field} id={`form-${name}`} aria-invalid={fieldState.invalid} />
      {fieldState.error?.message}
    </p>
  )
}

export function App({ initialValues, fields, expose }: AppProps): ReactElement {
  const form = useForm<FieldValues>({ defaultValues: initialValues, mode: 'onChange' })
  expose(form.getValues)
  return (
    <div>
      {fields.map((keys, index) => (
        <Field key={index} control={form.control} name={keys.join('.')} />
      ))}
    </div>
  )
}
