/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useActionState, useEffect } from 'react'
import { createForm, custom, email, required } from 'truth-store/form'
import { ErrorMessage, useField, useForm } from 'truth-store/form/react'
import { gate } from './gates'

test("a form action shows that it is pending, then the server's issues, and keeps the values", async () => {
  const subscribe = gate()
  function Newsletter() {
    const [issues, action, pending] = useActionState(subscribe, [])
    const form = useForm({ initialValues: { email: '', weekly: false }, initialErrors: issues })
    const [address, weekly] = [useField(form, 'email'), useField(form, 'weekly')]
    useEffect(() => {
      form.clearErrors()
      form.setErrors(issues)
    }, [form, issues])
    return (
      <form action={action}>
        <input {...address.input()} />
        <ErrorMessage form={form} path="email" />
        <input {...weekly.checkbox()} />
        <button disabled={pending}>Subscribe</button>
      </form>
    )
  }
  const { container } = render(<Newsletter />)
  const [input, box, button] = container.querySelector('form').elements
  await userEvent.type(input, 'ann@example.com')
  await userEvent.click(box)
  await userEvent.click(button)
  expect([button.disabled, subscribe.calls[0].args[1].get('weekly')]).toEqual([true, 'on'])
  await act(() => subscribe.calls[0].resolve([{ path: ['email'], message: 'Taken' }]))
  expect([button.disabled, input.value, box.checked]).toEqual([false, 'ann@example.com', true])
  expect(screen.queryByText('Taken')).not.toBeNull()

  await userEvent.click(button)
  await act(() => subscribe.calls[1].resolve([]))
  expect(screen.queryByText('Taken')).toBeNull()
})

test("React Native's TextInput binds with text alone, and no element or event", async () => {
  const shown = {}
  const TextInput = (props) => void (shown[props.testID] = props)
  const onSubmit = jest.fn()
  const form = createForm({
    initialValues: { email: '', age: undefined },
    rules: { email: [required(), email()] },
    onSubmit,
  })
  function Text({ path, number }) {
    const field = useField(form, path, { number })
    const { value, onChange, onFocus, onBlur } = field.input()
    return (
      <>
        <TextInput
          testID={path}
          value={value}
          onChangeText={(text) => onChange({ target: { value: text } })}
          onFocus={onFocus}
          onBlur={onBlur}
        />
        {field.errors[0]?.message}
      </>
    )
  }
  const { container } = render([<Text key="1" path="email" />, <Text key="2" path="age" number />])
  act(() => shown.email.onBlur({ nativeEvent: {} }))
  expect(container.textContent).toBe('This is required.')
  act(() => shown.email.onChangeText('ann@example.com '))
  act(() => shown.age.onChangeText('4.'))
  expect([shown.email.value, shown.age.value, container.textContent]).toEqual([
    'ann@example.com ',
    '4.',
    '',
  ])
  await act(() => form.submit())
  expect([onSubmit.mock.calls[0][0], shown.email.value]).toEqual([
    { email: 'ann@example.com', age: 4 },
    'ann@example.com',
  ])
})

test('a password checklist ticks nothing for empty text, and each line as it is met', async () => {
  const needs = { long: /.{3}/u, digit: /\d/ }
  const rules = Object.entries(needs).map(([name, need]) =>
    custom((text) => need.test(text), name, { name, always: true }),
  )
  function Password() {
    const form = useForm({ initialValues: { password: '' } })
    const field = useField(form, 'password', { rules, validateOn: ['mount', 'input'] })
    const isMet = (name) => !!field.value && !field.errors.some((error) => error.name === name)
    return <input {...field.input()} title={Object.keys(needs).filter(isMet).join()} />
  }
  const input = render(<Password />).container.querySelector('input')
  const seen = [input.title]
  for (const keys of ['a', '1', 'b', '{Backspace>3/}']) {
    await userEvent.type(input, keys)
    seen.push(input.title)
  }
  expect(seen).toEqual(['', '', 'digit', 'long,digit', ''])
})
