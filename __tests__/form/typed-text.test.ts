import { createForm, custom, email, maxLength, minLength, required, url } from 'truth-store/form'
import { z } from 'zod'
import { errorsOf } from './gates'

const formOf = (value, rules, options = {}) =>
  createForm({ initialValues: { value }, rules: { value: rules }, ...options })

const STRAYS = [
  ' ',
  '\t',
  '\r\n',
  '\u00a0',
  '\u3000',
  '\u200b',
  '\ufeff',
  '\u200e',
  '\u202c',
  '\u2060',
  '\u00ad',
]

describe.each([
  ['email', email, 'ann@example.com'],
  ['url', url, 'https://example.com/a'],
])('%s', (name, rule, address) => {
  test.each([...STRAYS, '\u200d'])(
    'accepts %j at either end, and submits without it',
    async (stray) => {
      const onSubmit = jest.fn()
      const form = formOf(stray + address + stray, [required(), rule()], { onSubmit })
      expect(await form.submit()).toBe(true)
      expect([onSubmit.mock.calls[0][0], form.values.state]).toEqual([
        { value: address },
        { value: address },
      ])
    },
  )

  test.each(STRAYS)('names %j inside an address as the cause', async (stray) => {
    const form = formOf(address.replace(/a(?!m)/, `a${stray}a`), [rule()])
    await form.validate()
    expect(form.status.state.errors).toMatchObject([
      { name, message: expect.stringContaining('a space or an invisible character') },
    ])
  })

  test('leaves text alone during the edit, and trims it when the field is left', () => {
    const form = formOf('', [rule()], { validateOn: 'input' })
    form.setValue('value', `${address} `)
    expect([form.values.state.value, errorsOf(form)]).toEqual([`${address} `, []])
    form.touch('value')
    expect(form.values.state.value).toBe(address)
  })

  test('leaves a lone space to required', async () => {
    expect(await formOf(' ', [rule()]).parse()).toEqual({ value: '' })
    expect(await formOf(' ', [required(), rule()]).validate()).toBe(false)
  })
})

test.each(['submit', 'validate', 'parse', 'touch'])(
  'on %s, later rules and the schema see the trimmed address, once',
  async (method) => {
    const ask = jest.fn(async () => true)
    const schema = z.object({ value: z.email() })
    const form = formOf('ann@example.com ', ['address', custom(ask)], {
      schema,
      defaults: { rules: { address: email() } },
    })
    await (method === 'touch' ? form.touch('value') : form[method]())
    expect([ask.mock.calls.map(([text]) => text), errorsOf(form)]).toEqual([
      ['ann@example.com'],
      [],
    ])
  },
)

test('a joiner inside an address is part of its spelling', async () => {
  const value = 'https://example.com/می\u200cخواهم'
  expect(await formOf(value, [url()]).parse()).toEqual({ value })
})

test.each([
  'Zoë',
  'Zoe\u0308',
  'ZOQ\u0303',
  '👩‍👩‍👧👍🏽🇳🇴',
  'a❤️1️⃣',
  '한국어'.normalize('NFD'),
  'a\r\nb',
])('%j is three characters long', async (text) => {
  const rules = [minLength(3), maxLength(3), minLength(4), maxLength(2)]
  const verdicts = await Promise.all(rules.map((rule) => formOf(text, [rule]).validate()))
  expect(verdicts).toEqual([true, true, false, false])
})

test('without a segmenter, an accent still counts with its letter', async () => {
  const { Segmenter } = Intl
  Intl.Segmenter = undefined
  try {
    expect(await formOf('Zoe\u0308', [minLength(3), maxLength(3)]).validate()).toBe(true)
    expect(await formOf('🇳🇴', [maxLength(1)]).validate()).toBe(false)
  } finally {
    Intl.Segmenter = Segmenter
  }
})

test.each([...STRAYS, ' \u200d\ufe0f ', '\u3164', '\0', new Date(NaN)])(
  'required refuses %j',
  async (value) => {
    expect(await formOf(value, [required()]).validate()).toBe(false)
  },
)

test.each(['\u200ba', '❤️', '0', '.'])(
  'required accepts %j, and leaves it as it is',
  async (value) => {
    expect(await formOf(value, [required()]).parse()).toEqual({ value })
  },
)

test.each([
  ['mailto:ann@example.com', email, false],
  ["o'neil+news@bücher.de", email, true],
  ['https://https://example.com', url, false],
  ['https://example,com', url, false],
  ['https://example..com', url, false],
  ['https://.example.com', url, false],
  ['https:///example.com', url, false],
  ['Https://example.com./a,b/../c?to=https://d..e', url, true],
  ['https://ann:a,b..c@example.com:8080', url, true],
  ['http://[::1]:3000', url, true],
])('a slip in an address is told from an unusual one: %s', async (text, rule, passes) => {
  expect(await formOf(text, [rule()]).validate()).toBe(passes)
})

test('trimming an address clears what a server said of the untrimmed one', () => {
  const form = formOf('ann@example.com ', [email()], { initialErrors: { value: 'No', '': 'No' } })
  form.touch('value')
  expect(errorsOf(form)).toEqual([])
})

test('maxLength counts the characters only of text that may be too long', async () => {
  const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment')
  expect(await formOf('a'.repeat(500), [maxLength(500)]).validate()).toBe(true)
  expect(segment).not.toHaveBeenCalled()
  expect(await formOf('a'.repeat(501), [maxLength(500)]).validate()).toBe(false)
  expect(segment).toHaveBeenCalled()
  segment.mockRestore()
})
