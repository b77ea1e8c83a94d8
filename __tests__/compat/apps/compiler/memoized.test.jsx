/** @jest-environment jsdom */
// The form tests make their components in one way for React and Vue, which the compiler does not
// recognise. These are written as an app's are, so a hook's result that changed in place goes stale.
import { screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { required } from 'truth-store/form'
import { ErrorMessage, Form, useField, useFieldArray, useForm } from 'truth-store/form/react'
import { useStore } from 'truth-store/react'
import { renderStrict } from './support/react'

function Name({ path }) {
  const field = useField(path)
  return (
    <fieldset>
      <input {...field.input()} />
      {field.dirty && <i>{field.value}</i>}
      <ErrorMessage path={path} />
    </fieldset>
  )
}

function Guests({ form }) {
  const guests = useFieldArray(form, 'guests')
  return (
    <>
      {guests.rows.map(({ key, path, index }) => (
        <div key={key}>
          <Name path={`${path}.name`} />
          <button type="button" onClick={() => guests.remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" onClick={() => guests.append({ name: '' })}>
        Add
      </button>
    </>
  )
}

function Send({ form }) {
  const count = useStore(form.status, (status) => status.submitCount)
  return <button>Send {count}</button>
}

function Booking({ onSubmit }) {
  const form = useForm({
    initialValues: { guests: [{ name: '' }] },
    rules: { 'guests.*.name': [required('Who?')] },
    onSubmit: (values) => onSubmit(values),
  })
  return (
    <Form form={form}>
      <Guests form={form} />
      <Send form={form} />
    </Form>
  )
}

test('memoized fields, rows, errors and status follow the form', async () => {
  const [first, latest] = [jest.fn(), jest.fn()]
  const { rerender } = renderStrict(<Booking onSubmit={first} />)
  const inputs = () => screen.getAllByRole('textbox')

  await userEvent.click(screen.getByText('Add'))
  await userEvent.type(inputs()[1], 'Bo')
  await userEvent.click(screen.getByText('Send 0'))
  await screen.findByText('Who?')
  expect(inputs().map((input) => input.getAttribute('aria-invalid') === 'true')).toEqual([
    true,
    false,
  ])

  await userEvent.click(screen.getAllByText('Remove')[0])
  await userEvent.type(inputs()[0], 'b')
  expect(inputs().map((input) => input.value)).toEqual(['Bob'])
  expect(document.querySelector('fieldset').textContent).toBe('Bob')

  rerender(<Booking onSubmit={latest} />)
  await userEvent.click(screen.getByText('Send 1'))
  await screen.findByText('Send 2')
  expect([first.mock.calls, latest.mock.calls]).toEqual([[], [[{ guests: [{ name: 'Bob' }] }]]])
})
