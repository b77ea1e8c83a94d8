import { createForm, custom, minLength, required } from 'truth-store/form'
import * as v from 'valibot'
import { z } from 'zod'
import { drain, errorsOf, gate } from './gates'

const named = (options = {}) =>
  createForm({
    initialValues: { name: '', city: '' },
    rules: { name: [required(), minLength(3)], city: [required()] },
    ...options,
  })

afterEach(() => jest.useRealTimers())

describe.each([
  [
    'Zod',
    z
      .object({
        age: z.string().min(1).transform(Number),
        pets: z.array(z.object({ name: z.string().min(1) })),
      })
      .refine(({ age }) => age !== 13, 'Unlucky'),
  ],
  [
    'Valibot',
    v.pipe(
      v.object({
        age: v.pipe(v.string(), v.minLength(1), v.transform(Number)),
        pets: v.array(v.object({ name: v.pipe(v.string(), v.minLength(1)) })),
      }),
      v.check(({ age }) => age !== 13, 'Unlucky'),
    ),
  ],
])('with %s', (_, schema) => {
  test('issues reach their fields, even one that has no value', async () => {
    const form = createForm({ initialValues: { age: '', pets: [{ name: 'Rex' }, {}] }, schema })
    expect([await form.validate(), errorsOf(form)]).toEqual([
      false,
      ['age:schema', 'pets.1.name:schema'],
    ])
    form.setValue('pets.1.name', 'Tom')
    expect(errorsOf(form)).toEqual(['age:schema'])
  })

  test('onSubmit gets the output, and the values stay as typed', async () => {
    const onSubmit = jest.fn()
    const form = createForm({ initialValues: { age: '7', pets: [] }, schema, onSubmit })
    await form.submit()
    expect([onSubmit.mock.calls[0][0].age, form.values.state.age]).toEqual([7, '7'])
  })

  test('an issue with no path is a form error, and blocks submission until it is mended', async () => {
    const onSubmit = jest.fn()
    const form = createForm({ initialValues: { age: '13', pets: [] }, schema, onSubmit })
    expect([await form.submit(), form.status.state.formError]).toEqual([false, 'Unlucky'])
    expect(onSubmit).not.toHaveBeenCalled()
    form.setValue('age', '14')
    expect(form.status.state.formError).toBeUndefined()
  })
})

test('a schema given as a function can change', async () => {
  const schema = ({ strict }) => z.object({ name: z.string().min(strict ? 1 : 0) })
  const form = createForm({ initialValues: { name: '', strict: false }, schema })
  expect(await form.validate()).toBe(true)
  form.setValue('strict', true)
  expect(await form.validate()).toBe(false)
})

test('a schema that is itself a function is not called', async () => {
  const schema = Object.assign(jest.fn(), { '~standard': z.object({ a: z.number() })['~standard'] })
  expect(await createForm({ initialValues: { a: 1 }, schema }).validate()).toBe(true)
  expect(schema).not.toHaveBeenCalled()
})

test('rules, a schema and validate combine', async () => {
  const schema = z.object({
    name: z
      .string()
      .min(1)
      .refine(async () => true),
  })
  const form = named({ schema, validate: async () => ({ name: 'No', city: undefined }) })
  await form.validate()
  expect(errorsOf(form)).toEqual(['name:required', 'name:schema', 'name:validate', 'city:required'])
})

test('an error across fields goes when the other field mends it, without asking its rules again', () => {
  const ask = jest.fn()
  const form = createForm({
    initialValues: { from: 5, to: 1 },
    rules: { to: [custom(ask)] },
    validate: ({ from, to }) => (to < from ? { to: 'Too early' } : undefined),
  })
  form.touch('to')
  expect(errorsOf(form)).toEqual(['to:validate'])
  form.setValue('from', 0)
  expect([errorsOf(form), ask.mock.calls.length]).toEqual([[], 1])
})

test("validateField changes that field's errors alone", async () => {
  let errors = { city: 'Old' }
  const form = named({ rules: {}, validate: () => errors })
  await form.validate()
  errors = { name: 'New', '': 'All wrong' }
  expect(await form.validateField('name')).toBe(false)
  expect(form.status.state.errors.map((error) => error.message)).toEqual(['New', 'Old'])
})

describe('timing', () => {
  test('by default a field is checked on blur, and on each edit while its error shows', () => {
    const form = named()
    form.setValue('name', 'a')
    expect(errorsOf(form)).toEqual([])
    form.touch('name')
    expect(errorsOf(form)).toEqual(['name:minLength'])
    form.setValue('name', '')
    expect(errorsOf(form)).toEqual(['name:required'])
    form.setValue('name', 'Ada')
    form.setValue('name', 'Ad')
    expect(errorsOf(form)).toEqual([])
  })

  test.each(['blur', 'submit'])(
    'in lazy mode, checked on %s, an error waits for a blur',
    async (validateOn) => {
      const form = named({ mode: 'lazy', validateOn })
      await form.submit()
      form.setValue('name', 'Ada')
      expect(errorsOf(form)).toContain('name:required')
      form.touch('name')
      expect(errorsOf(form)).toEqual(['city:required'])
    },
  )

  test("a field's setting beats the form's, which beats the app's", () => {
    const afterEdits = (options) => {
      const form = named({ defaults: { validateOn: 'input' }, ...options })
      form.setValue('name', ' ')
      form.setValue('city', ' ')
      return [form.field('name').state.invalid, form.field('city').state.invalid]
    }
    expect(afterEdits({})).toEqual([true, true])
    expect(afterEdits({ validateOn: 'submit' })).toEqual([false, false])
    expect(
      afterEdits({ validateOn: 'submit', fields: { city: { validateOn: ['change'] } } }),
    ).toEqual([false, true])
  })

  test('a debounce checks once, after the pause or at a blur', () => {
    jest.useFakeTimers()
    const ask = jest.fn(() => false)
    const form = named({ rules: { name: [custom(ask)] }, validateOn: 'input', debounceMs: 100 })
    for (const text of ['a', 'ab']) {
      form.setValue('name', text)
      jest.advanceTimersByTime(99)
    }
    expect([ask.mock.calls.length, form.field('name').state.validating]).toEqual([0, true])
    jest.advanceTimersByTime(1)
    expect(form.field('name').state).toMatchObject({ validating: false, invalid: true })
    form.setValue('name', 'abc')
    form.touch('name')
    expect([ask.mock.calls.map(([text]) => text), jest.getTimerCount()]).toEqual([['ab', 'abc'], 0])
  })

  test('a submit does not wait for a debounce, and a reset cancels it', async () => {
    jest.useFakeTimers()
    const form = named({ rules: {}, validateOn: 'input', debounceMs: 100 })
    form.setValue('name', 'a')
    expect([await form.submit(), jest.getTimerCount()]).toEqual([true, 0])
    form.setValue('name', 'b')
    form.reset()
    expect([form.status.state.validating, jest.getTimerCount()]).toEqual([false, 0])
  })
})

describe.each([
  ['a rule', (ask) => ({ rules: { name: [custom(ask)] } })],
  ['validate', (ask) => ({ rules: {}, validate: async () => ({ name: await ask() }) })],
])('when %s is async', (_, optionsFor) => {
  const setUp = (options = { validateOn: 'input' }) => {
    const ask = gate()
    return { calls: ask.calls, form: named({ ...optionsFor(ask), ...options }) }
  }

  test('only the newest run writes its result', async () => {
    const { form, calls } = setUp()
    for (const text of ['a', 'ab', 'abc']) form.setValue('name', text)
    await calls[0].resolve('First')
    expect(form.status.state).toMatchObject({ validating: true, errors: [] })
    await calls[2].resolve('Third')
    await calls[1].resolve('Second')
    expect(form.status.state).toMatchObject({ validating: false, errors: [{ message: 'Third' }] })
  })

  test('a result for a value that has changed is dropped, though no new run began', async () => {
    const { form, calls } = setUp({ mode: 'lazy' })
    form.touch('name')
    form.setValue('name', 'Bo')
    await calls[0].resolve('Taken')
    expect(form.status.state).toMatchObject({ validating: false, errors: [] })
  })

  test('a blur does not ask again while the answer is on its way', () => {
    const { form, calls } = setUp({ validateOn: ['input', 'blur'] })
    form.setValue('name', 'Bo')
    form.touch('name')
    expect(calls).toHaveLength(1)
  })

  test('a reset discards the run, which does not count as passed', async () => {
    const { form, calls } = setUp()
    const result = form.validateField('name')
    form.reset()
    expect([await result, form.status.state.validating]).toEqual([false, false])
    await calls[0].resolve('Taken')
    expect(errorsOf(form)).toEqual([])
  })

  test('a rejection is an error that keeps its cause and blocks one submit, not the next', async () => {
    const { form, calls } = setUp()
    const cause = new Error('Offline')
    const first = form.submit()
    await calls[0].reject(cause)
    expect(await first).toBe(false)
    expect(form.status.state).toMatchObject({
      validating: false,
      errors: [{ name: 'failed', cause }],
    })
    const second = form.submit()
    await calls[1].resolve()
    expect(await second).toBe(true)
  })
})

test('validate answers for the values as they are when it ends', async () => {
  for (const [city, expected] of [
    ['', false],
    ['Rome', true],
  ]) {
    const ask = gate()
    const form = named({
      initialValues: { name: 'Ada', city: 'Oslo' },
      rules: { name: [custom(ask)], city: [required()] },
    })
    const result = form.validate()
    form.setValue('city', city)
    await ask.calls[0].resolve()
    await ask.calls[1].resolve()
    expect(await result).toBe(expected)
  }
})

test('a check that throws at once is an error too', async () => {
  const fail = () => JSON.parse('{')
  for (const options of [
    { schema: fail },
    { validate: fail },
    { rules: { name: [custom(fail)] } },
  ]) {
    const form = named({ rules: {}, ...options })
    form.touch('name')
    expect([errorsOf(form), await form.submit()]).toEqual([['name:failed'], false])
  }
})

test("an old value's error does not show while the new value is being checked", async () => {
  const form = named({ rules: { name: [required(), custom(gate())] } })
  form.touch('name')
  form.setValue('name', 'Bo')
  await drain()
  expect(form.status.state).toMatchObject({ validating: true, errors: [] })
})
