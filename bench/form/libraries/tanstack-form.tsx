import { useForm } from '@tanstack/react-form'
import type { ReactElement } from 'react'
import { MESSAGE, type AppProps } from '../library.ts'

const validators = { onChange: ({ value }: { value: unknown }) => (value ? undefined : MESSAGE) }

export function App({ initialValues, fields, expose }: AppProps): ReactElement {
  const form = useForm({ defaultValues: initialValues })
  expose(() => form.state.values)
  return (
    <div>
      {fields.map((keys, index) => (
        <form.Field
          key={index}
          name={keys.join('.').replace(/\.(\d+)/, '[$1]')}
          validators={validators}
        >
          {(field) => (
            <p>
              <input
                id={`form-${field.name}`}
                name={field.name}
                value={field.state.value as string}
                aria-invalid={!field.state.meta.isValid}
                onChange={(event) => field.handleChange(event.target.value)}
                onBlur={field.handleBlur}
              />
              {field.state.meta.errors[0]}
            </p>
          )}
        </form.Field>
      ))}
    </div>
  )
}
