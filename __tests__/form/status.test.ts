import { derive } from 'truth-store'
import { createForm, required } from 'truth-store/form'
import { errorOf, inProduction } from '../support/helpers'
import { errorsOf } from './gates'

const person = (options = {}) =>
  createForm({
    initialValues: { name: 'Ada', address: { city: 'Oslo', geo: { lat: 59 } }, note: '' },
    ...options,
  })

test('a new field is valid, untouched and pristine, and so is its form', () => {
  const form = person()
  const flags = {
    valid: true,
    invalid: false,
    touched: false,
    untouched: true,
    dirty: false,
    pristine: true,
    validating: false,
    errors: [],
  }
  expect(form.field('address.city').state).toEqual({ ...flags, value: 'Oslo' })
  expect(form.status.state).toEqual({ ...flags, submitting: false, submitCount: 0 })
})

test('a field, its groups and the form share flags and errors, and its neighbours do not', () => {
  const form = person({ rules: { 'address.city': [required('Where?')] } })
  const { setValue, touch } = form
  setValue('address.city', '')
  touch(['address', 'city'])
  for (const part of [form.field('address.city'), form.field('address'), form.status]) {
    expect(part.state).toMatchObject({ dirty: true, touched: true, invalid: true })
    expect(part.state).toMatchObject({ pristine: false, untouched: false, valid: false })
    expect(part.state.errors).toEqual([
      { name: 'required', message: 'Where?', path: 'address.city' },
    ])
  }
  expect(form.field('address.geo').state).toMatchObject({
    dirty: false,
    touched: false,
    valid: true,
  })
})

test('back at its first value a field is clean: Dates by time, Files by identity', () => {
  const file = new File(['a'], 'a.txt')
  const form = createForm({ initialValues: { name: 'Ada', day: new Date(5), file, tags: ['a'] } })
  const dirtyAfter = (path, value) => (form.setValue(path, value), form.status.state.dirty)
  expect([dirtyAfter('name', 'Bo'), dirtyAfter('name', 'Ada')]).toEqual([true, false])
  expect([dirtyAfter('day', new Date(6)), dirtyAfter('day', new Date(5))]).toEqual([true, false])
  expect([dirtyAfter('file', new File(['a'], 'a.txt')), dirtyAfter('file', file)]).toEqual([
    true,
    false,
  ])
  expect([dirtyAfter('tags', []), dirtyAfter('tags', ['a'])]).toEqual([true, false])
  expect([dirtyAfter('extra', 1), dirtyAfter('extra', undefined)]).toEqual([true, false])
})

test('reset clears everything, and given values it sets a new baseline', async () => {
  const form = person({ rules: { name: [required()] } })
  form.setValue('name', '')
  await form.submit()
  form.reset()
  expect(form.values.state.name).toBe('Ada')
  expect(form.status.state).toMatchObject({
    valid: true,
    touched: false,
    dirty: false,
    submitCount: 0,
  })

  form.reset({ ...form.values.state, name: 'Bo' }, { note: 'Too rude' })
  expect([form.status.state.dirty, errorsOf(form)]).toEqual([false, ['note:server']])
  form.setValue('name', 'Ada')
  expect(form.field('name').state.dirty).toBe(true)
  form.reset()
  expect([form.values.state.name, errorsOf(form)]).toEqual(['Bo', []])
})

test('errors are picked by path, by level or at any depth, in order and with labels', () => {
  const form = person({ fields: { 'address.city': { label: 'City' } } })
  form.setErrors({ 'address.geo.lat': 'a', 'address.city': ['b', 'c'], address: 'd', name: 'e' })
  form.setFormError('f')
  const picked = (pattern) =>
    form
      .errors(pattern)
      .state.map((error) => error.message)
      .join('')
  expect(['address', 'address.*', 'address.**', '*.city', '', undefined].map(picked)).toEqual([
    'd',
    'bc',
    'dbca',
    'bc',
    'f',
    'fedbca',
  ])
  expect(form.errors('address.city').state[0].label).toBe('City')
  expect(form.status.state.formError).toBe('f')

  form.clearErrors('address')
  expect(picked('**')).toBe('fe')
  form.clearErrors()
  expect(form.status.state).toMatchObject({ valid: true, formError: undefined })
})

test('initial errors show at once, and the initial state keeps them after a change', () => {
  const form = person({ initialErrors: { name: 'Taken' } })
  expect(errorsOf(form)).toEqual(['name:server'])
  form.setValue('name', 'Bo')
  expect(errorsOf(form)).toEqual([])
  expect(form.field('name').getInitialState()).toMatchObject({
    value: 'Ada',
    invalid: true,
    dirty: false,
  })
})

test('a listener hears once of an edit, with the value and its error together', () => {
  const form = person({ rules: { name: [required()] }, validateOn: 'input' })
  const heard = []
  const stop = form.field('name').subscribe(({ value, valid }) => heard.push([value, valid]))
  form.setValue('name', '')
  form.setValue('note', 'x')
  form.values.update({ name: 'Bo' })
  stop()
  form.setValue('name', 'Cy')
  expect(heard).toEqual([
    ['', false],
    ['Bo', true],
  ])
})

test('a listener that throws stops no other, and one that loops is stopped', () => {
  const form = person()
  const listener = jest.fn()
  const stop = form.field('name').subscribe(() => JSON.parse('{'))
  form.status.subscribe(listener)
  form.field('name').subscribe(listener)
  expect(() => form.setValue('name', 'Bo')).toThrow('JSON')
  expect(listener).toHaveBeenCalledTimes(2)
  stop()
  form.field('note').subscribe(({ value }) => form.setValue('note', `${value}!`))
  expect(errorOf(() => form.setValue('note', '!')).code).toBe('LISTENER_LOOP')
})

test('a field can be derived from, and is current inside a batch', () => {
  const form = person()
  const summary = derive(
    [form.field('name'), form.status],
    (name, { dirty }) => `${name.value} ${dirty}`,
  )
  const listener = jest.fn()
  summary.watch((text) => text, listener)
  form.values.batch(() => {
    form.values.update({ name: 'Bo' })
    expect(form.field('name').state).toMatchObject({ value: 'Bo', dirty: true })
  })
  expect(listener.mock.calls).toEqual([['Bo true', 'Ada false']])
})

test('an edit in a batch that is rolled back reaches no listener', () => {
  const form = person()
  const listener = jest.fn()
  form.field('name').watch((field) => field.value, listener)
  const failing = () => {
    form.setValue('name', 'Bo')
    throw new Error('No')
  }
  expect(() => form.values.batch(failing)).toThrow('No')
  expect([listener.mock.calls, form.status.state.dirty]).toEqual([[], false])
  form.setValue('name', 'Bo')
  expect(listener.mock.calls).toEqual([['Bo', 'Ada']])
})

describe('in production', () => {
  inProduction()

  test('an edit runs no selector and no rule of any other field', () => {
    const names = Array.from({ length: 1000 }, (_, index) => `f${index}`)
    const message = jest.fn(() => 'Required')
    const form = createForm({
      initialValues: Object.fromEntries(names.map((name) => [name, 'x'])),
      rules: { '*': [required(message)] },
      validateOn: 'input',
    })
    const selector = jest.fn((field) => field.value)
    for (const name of names) form.field(name).watch(selector, () => {})
    selector.mockClear()
    form.setValue('f500', '')
    expect([selector.mock.calls.length, message.mock.calls.length]).toEqual([1, 1])
  })
})

describe('paths', () => {
  test('a key with a dot is reached by keys or with a backslash, as its errors spell it', async () => {
    const form = createForm({
      initialValues: { 'a.b': '', a: { b: '' } },
      rules: { 'a\\.b': [required()] },
    })
    await form.validate()
    const [{ path }] = form.status.state.errors
    expect([path, form.field(['a.b']).state.invalid, form.field('a.b').state.invalid]).toEqual([
      'a\\.b',
      true,
      false,
    ])
    form.setValue(path, 'x')
    expect(form.values.state).toEqual({ 'a.b': 'x', a: { b: '' } })
  })

  test('__proto__ and constructor are ordinary keys', () => {
    const form = createForm({ initialValues: {} })
    expect(form.field('constructor').state.value).toBeUndefined()
    form.setValue('__proto__.polluted', 'yes')
    form.setValue('constructor.prototype.polluted', 'yes')
    form.setErrors(JSON.parse('{"__proto__": "No"}'))
    expect({}.polluted).toBeUndefined()
    expect(Object.keys(form.values.state)).toEqual(['__proto__', 'constructor'])
    expect([form.field('__proto__.polluted').state.value, errorsOf(form)]).toEqual([
      'yes',
      ['__proto__:server'],
    ])
  })

  test('an index may be written in brackets, as servers do', () => {
    const form = createForm({ initialValues: { guests: [{ name: '' }] } })
    form.setErrors({ 'guests[0].name': 'Unknown' })
    expect(errorsOf(form)).toEqual(['guests.0.name:server'])
  })

  test('a missing group is made on the way, but a missing row is refused', () => {
    const form = createForm({ initialValues: { address: null, guests: [] } })
    form.setValue('address.geo.lat', 1)
    expect(errorOf(() => form.setValue('guests.0.name', 'Bo')).code).toBe('MISSING_PLACE')
    expect(form.values.state).toEqual({ address: { geo: { lat: 1 } }, guests: [] })
    expect(form.field('address').state.dirty).toBe(true)
  })
})

test.each([
  ['initialValues', () => createForm({})],
  ['path', () => person().field(5)],
  ['onSubmit', () => person({ onSubmit: 'save' })],
  ['Standard Schema', () => person({ schema: {} })],
  ['validateOn', () => person({ validateOn: 'keyup' })],
  ['mode', () => person({ fields: { name: { mode: 'fast' } } })],
  ['debounceMs', () => person({ debounceMs: -1 })],
  ['no rule', () => person({ rules: { name: [required] } })],
  ['an array', () => person({ rules: { name: required() } })],
  ['not registered', () => person({ rules: { name: ['constructor'] } })],
  ['no text', () => person().setErrors({ address: { city: 'Unknown' } })],
  ['reset', () => person().reset(null)],
])('a bad argument is refused with a word on %s', (word, task) => {
  expect(errorOf(task)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(word),
  })
})
