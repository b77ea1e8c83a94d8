import {
  createForm,
  custom,
  email,
  matches,
  max,
  maxLength,
  min,
  minLength,
  pattern,
  required,
  url,
} from 'truth-store/form'
import { errorOf } from '../support/helpers'
import { errorsOf } from './gates'

async function messagesFor(value, rules, options = {}) {
  const form = createForm({
    initialValues: { value, other: 'same' },
    rules: { value: rules },
    ...options,
  })
  await form.validate()
  return form.status.state.errors.map((error) => error.message)
}

test.each([
  [
    'required',
    required,
    [0, 'a', true, [0], new Date(0)],
    [undefined, null, '', ' \n\u3000', false, NaN, [], new Set()],
  ],
  ['minLength', (text) => minLength(2, text), ['ab', [1, 2], '', undefined], ['a', '😀', [1], []]],
  ['maxLength', (text) => maxLength(2, text), ['ab', '😀😀', [], null], ['abc', [1, 2, 3]]],
  ['min', (text) => min(1, text), [1, 2, undefined], [0, -1, NaN]],
  ['max', (text) => max(0, text), [0, -1, null], [0.1, NaN]],
  ['min of dates', (text) => min(new Date(5), text), [new Date(5)], [new Date(4), new Date(NaN)]],
  ['pattern', (text) => pattern(/^\d+$/, text), ['12', ''], ['1a', ' ']],
  ['global pattern', (text) => pattern(/\d/g, text), ['1', '1', 'a1', '1'], ['a']],
  [
    'email',
    email,
    ['a@b.co', "o'neil+x@mail.b.no", '用户@例子.中国', ''],
    ['a', 'a@b', 'a b@c.de', 'a@b..c', 'a@b.c,d@e.f'],
  ],
  [
    'url',
    url,
    ['https://example.com/a?b', 'HTTP://localhost:80', ''],
    ['example.com', 'javascript:alert(1)', 'https://', 'http://a b', 'http://['],
  ],
  ['matches', (text) => matches('other', text), ['same'], ['Same', '', undefined]],
  ['custom', (text) => custom((value) => value > 0, text), [1], [0, undefined]],
  ['async custom', (text) => custom(async (value) => value > 0, text), [1], [0]],
])(
  '%s passes and fails what it should, with a message or a function',
  async (_, make, good, bad) => {
    const rule = make('Wrong')
    for (const value of good) expect([value, await messagesFor(value, [rule])]).toEqual([value, []])
    for (const value of bad)
      expect([value, await messagesFor(value, [rule])]).toEqual([value, ['Wrong']])
    expect(await messagesFor(bad[0], [make(({ path }) => `Feil i ${path}`)])).toEqual([
      'Feil i value',
    ])
    expect(await messagesFor(bad[0], [make()])).toEqual([expect.stringMatching(/^[A-Z].+\.$/)])
  },
)

test('every failing rule is reported, but a custom one waits for those before it', async () => {
  const ask = jest.fn(() => 'Too common')
  const rules = [minLength(3), pattern(/\d/, 'Add a digit.'), custom(ask)]
  expect(await messagesFor('a', rules)).toEqual(['Use at least 3 characters.', 'Add a digit.'])
  expect(ask).not.toHaveBeenCalled()
  expect(await messagesFor('abc1', rules)).toEqual(['Too common'])
})

test('an app translates messages and registers rules by name, for its own forms alone', async () => {
  const defaults = {
    rules: { postcode: pattern(/^\d{4}$/) },
    messages: {
      postcode: 'Fire sifre',
      minLength: ({ label, limit, value }) => `${label}: ${value} < ${limit}`,
    },
  }
  const options = { defaults, fields: { value: { label: 'Postnummer' } } }
  expect(
    await messagesFor('12', ['postcode', minLength(4), minLength(3, 'Egen')], options),
  ).toEqual(['Fire sifre', 'Postnummer: 12 < 4', 'Egen'])
  expect(await messagesFor([], [minLength(1)])).toEqual(['Use at least 1 item.'])
})

test('matches follows the other field, in the same row, once it has been checked', () => {
  const form = createForm({
    initialValues: {
      users: [
        { pin: '1', again: '1' },
        { pin: '2', again: '2' },
      ],
    },
    rules: { 'users.*.again': [matches('users.*.pin')] },
  })
  form.setValue('users.0.pin', '9')
  form.touch('users.1.again')
  expect(errorsOf(form)).toEqual([])
  form.setValue('users.1.pin', '3')
  expect(errorsOf(form)).toEqual(['users.1.again:matches'])
  form.values.set((s) => s.users[1].pin, '2')
  expect(errorsOf(form)).toEqual([])
})

test('a custom rule has a name of its own, and follows the fields that it depends on', () => {
  const isLater = (to, { values }) => to > values.from
  const form = createForm({
    initialValues: { from: 1, to: 2 },
    rules: { to: [custom(isLater, 'Too early', { name: 'later', dependsOn: ['from'] })] },
  })
  form.touch('to')
  form.setValue('from', 3)
  expect(errorsOf(form)).toEqual(['to:later'])
})

test('a rule applies to a field that has no value yet', async () => {
  const form = createForm({
    initialValues: {},
    rules: { 'address.city': [required()], 'guests.*.name': [required()] },
  })
  expect([await form.validate(), errorsOf(form)]).toEqual([false, ['address.city:required']])
})

test('a rule that lacks its argument is refused', () => {
  for (const make of [minLength, maxLength, min, max, pattern, matches, custom]) {
    expect(errorOf(() => make()).code).toBe('INVALID_ARGUMENT')
  }
})
