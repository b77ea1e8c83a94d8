'use client'
import { required, toFormData } from 'truth-store/form'
import { ErrorMessage, Form, useField, useForm } from 'truth-store/form/react'

export function JoinForm({ join }) {
  const form = useForm({
    initialValues: { name: '' },
    rules: { name: [required('Who is joining?')] },
    onSubmit: async (values, { setErrors }) => setErrors(await join(toFormData(values))),
  })
  const name = useField(form, 'name')
  return (
    <Form form={form}>
      <label htmlFor={name.id}>Name</label>
      <input {...name.input()} />
      <ErrorMessage path="name" />
      <button>Join</button>
    </Form>
  )
}
