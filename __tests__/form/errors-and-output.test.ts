import { createForm, custom, minLength, required } from 'truth-store/form'
import { z } from 'zod'
import { captureWarnings, errorOf } from '../support/helpers'
import { drain, errorsOf, gate } from './gates'

const initialValues = { name: '', address: { city: '', zip: '' }, pets: [{ name: '' }] }
const person = (options = {}) => createForm({ initialValues, ...options })
const textsOf = (errors) => errors.state.map(({ path, message }) => `${path}:${message}`)

describe("the form's server error", () => {
  test.each([
    ['setValue', (form) => form.setValue('address.city', 'Rome')],
    ['the store', (form) => form.values.update({ name: 'Bo' })],
    ['a list', (form) => form.list('pets').remove(0)],
  ])('is cleared by an edit through %s', (_, edit) => {
    const form = person()
    form.setFormError('Try again')
    const heard = []
    form.status.subscribe(({ valid, formError }) => heard.push([valid, formError]))
    edit(form)
    expect(heard).toEqual([[true, undefined]])
  })

  test('outlasts a blur, and a value set to what it was', () => {
    const form = person()
    form.setFormError('Try again')
    form.touch('name')
    form.setValue('name', '')
    expect(errorsOf(form)).toEqual([':server'])
  })

  test('outlasts an edit by the handler that set it', async () => {
    const form = createForm({
      initialValues: { password: 'wrong' },
      onSubmit(_, { setFormError }) {
        setFormError('No such login')
        form.setValue('password', '')
      },
    })
    expect([await form.submit(), errorsOf(form)]).toEqual([false, [':server']])
  })
})

describe("a schema's issues", () => {
  const issues = [
    { message: 'a', path: ['pets', 0, 'name'] },
    { message: 'b', path: [{ key: 'name' }] },
    { message: 'c', path: ['name'] },
    { message: 'd' },
    { message: 'e', path: ['x.y'] },
  ]
  const expected = [':d', 'name:b', 'name:c', 'pets.0.name:a', 'x\\.y:e']

  test('serve wherever an error map does', async () => {
    const forms = [
      person(),
      person(),
      person({ initialErrors: issues }),
      person({ validate: () => issues }),
    ]
    forms[0].setErrors(issues)
    forms[1].reset(undefined, issues)
    await forms[3].validate()
    for (const form of forms) expect(textsOf(form.errors())).toEqual(expected)
  })

  test('fail a submit when they come from a server as JSON, unless there are none', async () => {
    const schema = z.object({ name: z.string().min(1, 'Name?') })
    const form = person({
      onSubmit: (values, { setErrors }) =>
        setErrors(JSON.parse(JSON.stringify(schema['~standard'].validate(values).issues ?? []))),
    })
    expect([await form.submit(), textsOf(form.errors())]).toEqual([false, ['name:Name?']])
    form.setValue('name', 'Bo')
    expect(await form.submit()).toBe(true)
  })

  test.each(['text', null, { path: ['name'] }, { message: 'a', path: 'name' }])(
    'are refused whole if one is %j',
    (bad) => {
      const form = person()
      expect(errorOf(() => form.setErrors([issues[0], bad])).message).toContain('issue 1 needs')
      expect(errorsOf(form)).toEqual([])
    },
  )
})

describe('parse', () => {
  const schema = z.object({ age: z.coerce.number().min(18) })

  test("gives the schema's output, or undefined with the errors, and submits nothing", async () => {
    const onSubmit = jest.fn()
    const form = createForm({ initialValues: { age: '17' }, schema, onSubmit })
    expect([await form.parse(), errorsOf(form)]).toEqual([undefined, ['age:schema']])
    form.setValue('age', '18')
    expect([await form.parse(), form.values.state]).toEqual([{ age: 18 }, { age: '18' }])
    expect(form.status.state).toMatchObject({ submitCount: 0, touched: false })
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test.each([
    ['an edit', (form) => form.setValue('age', '30'), { age: 30 }],
    ['a reset', (form) => form.reset(), undefined],
  ])('never gives output that %s has outdated', async (_, interrupt, expected) => {
    const validate = gate()
    const form = createForm({ initialValues: { age: '20' }, schema, validate })
    const parsed = form.parse()
    interrupt(form)
    await drain()
    for (const call of validate.calls) await call.resolve()
    expect(await parsed).toEqual(expected)
  })
})

test('errors takes several paths, and gives each error once, in the order of the values', () => {
  const form = person()
  const some = form.errors('pets.**', ['address', 'zip'], 'pets.0.name', 'name')
  const heard = []
  some.subscribe(() => heard.push(textsOf(some).join()))
  form.setError('pets.0.name', 'a')
  form.setError('address.city', 'b')
  form.setErrors({ 'address.zip': 'c', name: 'd' })
  expect(heard).toEqual(['pets.0.name:a', 'name:d,address.zip:c,pets.0.name:a'])
  expect(textsOf(form.errors('address.zip', 'address.city'))).toEqual([
    'address.city:b',
    'address.zip:c',
  ])
  expect(['name', 'address.zip'].map(form.errors).map(textsOf)).toEqual([
    ['name:d'],
    ['address.zip:c'],
  ])
})

test('a reset that leaves fields out names them, unless they are optional or given as undefined', () => {
  const warn = captureWarnings()
  const form = createForm({ initialValues: { ...initialValues, note: undefined } })
  form.reset({ ...initialValues, name: undefined, pets: [] })
  expect(warn).not.toHaveBeenCalled()
  form.reset({ name: 'Bo', address: { city: 'Rome' } })
  form.reset()
  expect(warn.mock.calls).toEqual([[expect.stringContaining('dropped address.zip, pets.')]])
})

test('custom rules that run always fail together, and a costly one still waits for them', async () => {
  const ask = jest.fn()
  const needs = (name, expression) =>
    custom((text) => expression.test(text), name, { name, always: true })
  const form = person({
    rules: {
      name: [
        required(),
        minLength(3),
        needs('digit', /\d/),
        needs('capital', /[A-Z]/),
        custom(ask),
      ],
    },
  })
  form.setValue('name', 'a')
  await form.validate()
  expect(errorsOf(form)).toEqual(['name:minLength', 'name:digit', 'name:capital'])
  form.setValue('name', 'ab1')
  expect([errorsOf(form), ask.mock.calls]).toEqual([['name:capital'], []])
})
