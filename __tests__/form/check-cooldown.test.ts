/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import userEvent from '@testing-library/user-event'
import { createStore } from 'truth-store'
import { createForm, custom, required } from 'truth-store/form'
import { errorOf } from '../support/helpers'
import { drain, errorsOf, gate } from './gates'

afterEach(() => jest.useRealTimers())

/** A form that accepts only the name Grace. `counts` gives the calls of its check and handlers. */
function signUp(options = {}) {
  const [check, onInvalid, onSubmit] = [jest.fn((name) => name === 'Grace'), jest.fn(), jest.fn()]
  const form = createForm({
    initialValues: { name: 'Ada' },
    rules: { name: [custom(check)] },
    checkCooldownMs: 60_000,
    onInvalid,
    onSubmit,
    ...options,
  })
  return { form, counts: () => [check, onInvalid, onSubmit].map((fn) => fn.mock.calls.length) }
}

test.each([
  [60_000, [1, 1, 0]],
  [undefined, [5, 5, 0]],
])('with %s, five quick submits of an invalid form give %j', async (checkCooldownMs, expected) => {
  const { form, counts } = signUp({ checkCooldownMs })
  for (let nth = 0; nth < 5; nth++) expect(await form.submit()).toBe(false)
  expect([counts(), errorsOf(form)]).toEqual([expected, ['name:custom']])
})

test('it starts when a slow check has failed, and a submit during it does not prolong it', async () => {
  jest.useFakeTimers()
  const check = gate()
  const { form } = signUp({ rules: { name: [custom(check)] }, checkCooldownMs: 1000 })
  void form.submit()
  jest.advanceTimersByTime(5000)
  await check.calls[0].resolve(false)
  jest.advanceTimersByTime(999)
  expect([await form.submit(), check.calls.length]).toEqual([false, 1])
  jest.advanceTimersByTime(1)
  void form.submit()
  await drain()
  expect(check.calls.length).toBe(2)
})

test('validate, validateField, parse and a blur give the standing answer', async () => {
  const { form, counts } = signUp()
  await form.submit()
  form.touch('name')
  const answers = [await form.validate(), await form.validateField('name'), await form.parse()]
  expect([answers, counts()[0]]).toEqual([[false, false, undefined], 1])
})

test.each([
  ['an edit', (form) => form.setValue('name', 'Bo')],
  ['an update of the store', (form) => form.values.update({ name: 'Bo' })],
  ['reset', (form) => form.reset()],
  ['clearErrors', (form) => form.clearErrors()],
])('%s ends it, and the invalid form is still not sent', async (_, change) => {
  const { form, counts } = signUp()
  await form.submit()
  change(form)
  expect([await form.submit(), counts().slice(1)]).toEqual([false, [2, 0]])
})

test.each([
  ['rule', (check) => ({ rules: { name: [custom(check)] } })],
  ['validate', (check) => ({ rules: {}, validate: check })],
  ['schema', (check) => ({ rules: {}, schema: { '~standard': { validate: check } } })],
])('a %s that threw starts none, so trying again runs it', async (kind, optionsFor) => {
  const check = jest.fn(() => (kind === 'rule' ? true : {}))
  check.mockRejectedValueOnce(undefined).mockImplementationOnce(() => JSON.parse('<html>'))
  const { form } = signUp(optionsFor(check))
  const results = [await form.submit(), await form.submit(), await form.submit()]
  expect([results, check.mock.calls.length]).toEqual([[false, false, true], 3])
})

test('a check that threw is tried again beside one that said no, and then the wait starts', async () => {
  const check = jest.fn(() => true).mockRejectedValueOnce(new Error('Offline'))
  const { form } = signUp({
    initialValues: { name: 'Ada', code: '' },
    rules: { name: [custom(check)], code: [custom(() => false, 'No.', { name: 'failed' })] },
  })
  for (let nth = 0; nth < 5; nth++) await form.submit()
  expect([check.mock.calls.length, errorsOf(form)]).toEqual([2, ['code:failed']])
})

test('a form that passed is checked afresh for each submit', async () => {
  const { form, counts } = signUp({ initialValues: { name: 'Grace' } })
  await form.submit()
  await form.submit()
  expect(counts()).toEqual([2, 0, 2])
})

test.each([-1, '500', NaN])('%p is refused', (checkCooldownMs) => {
  expect(errorOf(() => signUp({ checkCooldownMs })).code).toBe('INVALID_ARGUMENT')
})

describe.each(frameworks)('in %s', (_, framework) => {
  const { h, component, mount, change, useValue, useField, Form } = framework
  const user = userEvent.setup()
  const input = () => document.querySelector('input')
  const inputFor = (path, options) =>
    component(() => {
      const field = useField(path, options)
      return () => h('input', field.input())
    })
  const mountForm = (form, Input) =>
    mount(component(() => () => h(Form, { form }, [h(Input, {}), h('button', null, 'Go')])))

  test('five clicks check once, though each leaves the field, and bring the focus back', async () => {
    const { form, counts } = signUp()
    mountForm(form, inputFor('name'))
    for (let nth = 0; nth < 5; nth++) await user.click(document.querySelector('button'))
    expect([counts(), document.activeElement]).toEqual([[1, 1, 0], input()])
  })

  test('text that a lazy input still holds is a change', async () => {
    const { form, counts } = signUp()
    mountForm(form, inputFor('name', { lazy: true }))
    await change(form.submit)
    await user.clear(input())
    await user.type(input(), 'Grace')
    await change(form.submit)
    expect(counts()[2]).toBe(1)
  })

  test('an input that leaves with its failing rule is a change', async () => {
    const { form, counts } = signUp({ initialValues: { name: 'Grace', code: '' } })
    const [isShown, Code] = [createStore(true), inputFor('code', { rules: [required()] })]
    const Optional = component(() => {
      const shown = useValue(isShown)
      return () => (shown() ? h(Code, {}) : null)
    })
    mountForm(form, Optional)
    await change(form.submit)
    await change(() => isShown.replace(false))
    await change(form.submit)
    expect(counts().slice(1)).toEqual([1, 1])
  })
})

test('an edit does not end cooldownMs, even after the server refused the value', async () => {
  const onSubmit = jest.fn((_, { setError }) => setError('name', 'Taken.'))
  const form = createForm({ initialValues: { name: 'Ada' }, cooldownMs: 60_000, onSubmit })
  await form.submit()
  form.setValue('name', 'Grace')
  expect([await form.submit(), onSubmit.mock.calls.length]).toEqual([false, 1])
})
