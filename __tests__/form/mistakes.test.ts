import { createForm, dirtyValues } from 'truth-store/form'
import { captureWarnings, errorOf } from '../support/helpers'

test('the baseline follows a reset, so that a PATCH holds only what the user changed', () => {
  const form = createForm({ initialValues: { a: '', b: 1 } })
  const listener = jest.fn()
  form.baseline.subscribe(listener)
  form.reset({ a: 'loaded', b: 2 })
  form.setValue('a', '')
  expect(dirtyValues(form.values.state, form.baseline.state)).toEqual({ a: '' })
  expect(listener).toHaveBeenCalledTimes(1)
})

test("another library's option is refused rather than ignored", () => {
  const error = errorOf(() => createForm({ initialValues: {}, resolver() {} }))
  expect(error.message).toContain('no option resolver')
})

test.each([
  [30, '{ number: true }'],
  [false, 'checkbox()'],
])('text stored over %p gets a warning with the fix', (value, fix) => {
  const warn = captureWarnings()
  createForm({ initialValues: { value } }).setValue('value', 'text')
  expect(warn.mock.calls).toEqual([[expect.stringContaining(fix)]])
})
