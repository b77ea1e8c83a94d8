/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import userEvent from '@testing-library/user-event'
import { createForm, minLength, required } from 'truth-store/form'
import { captureWarnings, errorOf } from '../support/helpers'
import { drain, errorsOf, gate } from './gates'

/** A form whose save lasts until the test answers it. */
function saving(initialValues, options) {
  const save = gate()
  const onSubmit = async (values, { rebase }) => rebase(await save(values))
  const form = createForm({ initialValues, onSubmit, ...options })
  const submit = () => (form.submit(), drain())
  return { form, submit, answer: (values) => save.calls.at(-1).resolve(values) }
}

const keysOf = (form, path) => form.list(path).state.map(({ key }) => key)

test('changed fields keep their values, errors and flags, and the rest take the new ones', () => {
  const form = createForm({
    initialValues: { name: 'Ada', address: { city: 'Oslo', zip: '1' } },
    rules: { name: [minLength(3)] },
  })
  form.setValue('name', 'A')
  form.touch('name')
  form.setValue('address.zip', '2')
  form.setError('address.zip', 'Unknown')
  const fetched = { name: 'Bea', address: { city: 'Rome', zip: '3' } }
  form.rebase(fetched)

  expect(form.values.state).toEqual({ name: 'A', address: { city: 'Rome', zip: '2' } })
  expect(errorsOf(form)).toEqual(['name:minLength', 'address.zip:server'])
  expect(form.field('name').state).toMatchObject({ dirty: true, touched: true })
  expect(form.field('address.city').state.dirty).toBe(false)
  form.reset()
  expect(form.values.state).toEqual(fetched)
})

test('a field that takes a new value is checked again', async () => {
  const form = createForm({ initialValues: { name: '' }, rules: { name: [required()] } })
  await form.validate()
  form.rebase({ name: 'Ada' })
  expect(errorsOf(form)).toEqual([])
})

test('listeners hear that the form is pristine when only the baseline moved', () => {
  const form = createForm({ initialValues: { name: '' } })
  form.setValue('name', 'Ada')
  const listener = jest.fn()
  form.field('name').watch((field) => field.dirty, listener)
  form.rebase({ name: 'Ada' })
  expect(listener.mock.calls).toEqual([[false, true]])
})

test('equal values tell nobody, and what is given is not frozen', () => {
  const form = createForm({ initialValues: { tags: ['a'] } })
  const fetched = { tags: ['b'] }
  form.rebase(fetched)
  const listener = jest.fn()
  for (const readable of [form.values, form.baseline, form.status]) readable.subscribe(listener)
  form.rebase({ tags: ['b'] })
  expect([listener.mock.calls, Object.isFrozen(fetched.tags)]).toEqual([[], false])
})

test('a group that both sides started is merged field by field', () => {
  const form = createForm({ initialValues: { address: null } })
  form.setValue('address.city', 'Oslo')
  form.rebase({ address: { city: 'Rome', zip: '1' } })
  expect(form.values.state.address).toEqual({ city: 'Oslo', zip: '1' })
})

test('rows are followed by id, and one that the user edited outlives its removal', () => {
  const row = (id, name = '') => ({ id, name })
  const form = createForm({ initialValues: { rows: [row(1), row(2), row(3)] } })
  form.setValue('rows.0.name', 'mine')
  form.setError('rows.0.name', 'Taken')
  form.setValue('rows.1.name', 'kept')
  form.rebase({ rows: [row(0), row(1, 'theirs'), row(4)] })
  expect(form.values.state.rows).toEqual([row(0), row(1, 'mine'), row(2, 'kept'), row(4)])
  expect(errorsOf(form)).toEqual(['rows.1.name:server'])
})

test('anything but an object is refused, and a dropped field is warned of', () => {
  const form = createForm({ initialValues: { name: '', city: '' } })
  expect(errorOf(() => form.rebase(undefined)).message).toContain('the values for rebase')
  const warn = captureWarnings()
  form.rebase({ name: 'Ada' })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/rebase replaces .* dropped city/)]])
})

describe("among onSubmit's helpers", () => {
  test('what was typed during the save stays, and the rest is as it was saved', async () => {
    const { form, submit, answer } = saving({ name: '', city: '', note: '' })
    for (const path of ['name', 'city', 'note']) form.setValue(path, 'sent')
    await submit()
    form.setValue('city', 'sent and more')
    form.setValue('note', '')
    await answer({ name: 'Sent', city: 'Sent', note: 'Sent' })
    expect(form.values.state).toEqual({ name: 'Sent', city: 'sent and more', note: '' })
    expect(['name', 'city'].map((path) => form.field(path).state.dirty)).toEqual([false, true])
  })

  test('what a refetch changed during the save does not count as typed', async () => {
    const { form, submit, answer } = saving({ version: 1, rows: [] })
    form.list('rows').append({ name: 'Ann' })
    await submit()
    form.rebase({ version: 2, rows: [{ id: 1, name: 'Ann' }] })
    const saved = { version: 3, rows: [{ id: 1, name: 'Ann' }] }
    await answer(saved)
    expect([form.values.state, form.status.state.dirty]).toEqual([saved, false])
  })

  test("what was submitted is the form's values, not the schema's output", async () => {
    const validate = ({ age }) => ({ value: { age: Number(age) } })
    const schema = { '~standard': { version: 1, vendor: 'test', validate } }
    const { form, submit, answer } = saving({ age: '07' }, { schema })
    await submit()
    await answer({ age: '7' })
    expect([form.values.state, form.status.state.dirty]).toEqual([{ age: '7' }, false])
  })

  test.each([
    ['none', {}, {}],
    ['a temporary one', { id: 'new-1' }, { id: 'new-2' }],
  ])('a row that is given an id in place of %s stays the same row', async (_, first, second) => {
    const { form, submit, answer } = saving({
      rows: [
        { ...first, name: 'ann' },
        { ...second, name: 'bo' },
      ],
    })
    await submit()
    form.setValue('rows.0.name', 'anna')
    form.list('rows').append({ name: 'cy' })
    const keys = keysOf(form, 'rows')
    await answer({
      rows: [
        { id: 1, name: 'Ann' },
        { id: 2, name: 'Bo' },
      ],
    })
    expect(form.values.state.rows).toEqual([
      { id: 1, name: 'anna' },
      { id: 2, name: 'Bo' },
      { name: 'cy' },
    ])
    expect(keysOf(form, 'rows')).toEqual(keys)
  })
})

describe.each(frameworks)('in %s', (_, { h, component, mount, change, useField }) => {
  const user = userEvent.setup()

  function show(value, options, draw = (field) => h('input', field.input())) {
    const form = createForm({ initialValues: { value } })
    mount(
      component(() => {
        const field = useField(form, 'value', options)
        return () => draw(field)
      }),
    )
    const rebase = (next) => change(() => form.rebase({ value: next }))
    return { form, input: document.querySelector('input'), rebase }
  }

  test.each([
    ['text', '', {}, 'Ada', 'Bea', 'Ada'],
    ['lazy text', '', { lazy: true }, 'Ada', 'Bea', 'Ada'],
    ['a half-typed number', undefined, { number: true }, '1.', 5, 1],
    ['an unreadable number', undefined, { number: true }, '-', 5, undefined],
  ])('%s keeps its input, focus and caret', async (_, first, options, text, next, stored) => {
    const { form, input, rebase } = show(first, options)
    await user.type(input, `${text}{ArrowLeft}`)
    await rebase(next)
    expect([input.value, input.selectionStart]).toEqual([text, text.length - 1])
    expect(document.activeElement).toBe(input)
    await user.tab()
    expect(form.values.state.value).toBe(stored)
  })

  test('unreadable text keeps its error', async () => {
    const { form, input, rebase } = show(undefined, { number: true })
    await user.type(input, 'five{Tab}')
    await rebase(5)
    expect([input.value, errorsOf(form)]).toEqual(['five', ['value:number']])
  })

  test('a group of checkboxes is one field', async () => {
    const { form, input, rebase } = show([], {}, (field) => h('input', field.checkbox('tea')))
    await user.click(input)
    await rebase(['milk'])
    expect(form.values.state.value).toEqual(['tea'])
  })
})
