import fc from 'fast-check'
import { createForm, custom, maxLength, required } from 'truth-store/form'
import { errorOf } from '../support/helpers'
import { drain, errorsOf, gate } from './gates'

const guest = (name, tags = []) => ({ name, seat: `${name}'s`, tags })
const party = (options = {}) => {
  const form = createForm({
    initialValues: { guests: ['a', 'b', 'c'].map((name) => guest(name)) },
    ...options,
  })
  return { form, guests: form.list('guests') }
}
const keysOf = (list) => list.state.map((row) => row.key)
const namesOf = (form) => form.values.state.guests.map((row) => row.name).join('')

test('rows are appended, inserted, moved and removed, with keys that stay out of the values', () => {
  const { form, guests } = party()
  const [a, b, c] = keysOf(guests)
  guests.append(guest('d'))
  guests.insert(0, guest('e'))
  guests.move(1, 3)
  guests.remove(2)
  expect(form.values.state.guests).toStrictEqual(['e', 'b', 'a', 'd'].map((name) => guest(name)))
  expect(keysOf(guests).slice(1, 3)).toEqual([b, a])
  expect(new Set([...keysOf(guests), c]).size).toBe(5)
  expect(guests.state[2]).toEqual({ key: a, index: 2, path: 'guests.2' })
})

test("editing a row keeps the keys and tells none of the list's listeners", () => {
  const { form, guests } = party()
  const listener = jest.fn()
  guests.subscribe(listener)
  form.setValue('guests.1.name', 'x')
  form.setValue('guests.0', guest('y'))
  form.values.update((s) => void (s.guests[2].name = 'z'))
  expect(listener).not.toHaveBeenCalled()
  form.setValue('guests.3', guest('w'))
  expect([listener.mock.calls.length, guests.state.length]).toEqual([1, 4])
})

test('errors and touched flags follow their row, in a nested list too', () => {
  const { form, guests } = party({ rules: { 'guests.*.tags.*': [required()] } })
  const tags = form.list(['guests', 0, 'tags'])
  tags.append('')
  form.touch('guests.0.tags.0')
  tags.insert(0, '')
  const tagKeys = keysOf(tags)
  const heard = jest.fn()
  form.field('guests.2.tags.1').subscribe(heard)
  guests.move(0, 2)
  expect(errorsOf(form)).toEqual(['guests.2.tags.1:required'])
  expect([0, 1, 2].map((at) => form.field(['guests', at]).state.touched)).toEqual([
    false,
    false,
    true,
  ])
  expect([keysOf(form.list('guests.2.tags')), heard.mock.calls.length]).toEqual([tagKeys, 1])
  guests.remove(2)
  expect(form.status.state).toMatchObject({ valid: true, touched: false })
})

test('equal rows that change places take their errors along', () => {
  const form = createForm({ initialValues: { tags: ['', ''] }, initialErrors: { 'tags.0': 'No' } })
  form.list('tags').move(0, 1)
  expect(errorsOf(form)).toEqual(['tags.1:server'])
})

test('a pending check follows its row, and goes with a row that is removed', async () => {
  const ask = gate()
  const { form, guests } = party({ rules: { 'guests.*.name': [custom(ask)] } })
  form.touch('guests.0.name')
  form.touch('guests.2.name')
  guests.remove(0)
  expect([0, 1].map((at) => form.field(['guests', at]).state.validating)).toEqual([false, true])
  await ask.calls[0].resolve('Gone')
  await ask.calls[1].resolve('Taken')
  expect([errorsOf(form), ask.calls.length]).toEqual([['guests.1.name:custom'], 2])
})

test('a pending check of the whole form blames the row where it is now', async () => {
  const validate = gate()
  const { form, guests } = party({ validate })
  form.touch('guests.2.name')
  guests.move(2, 0)
  await validate.calls[0].resolve({ 'guests.2.name': 'Taken' })
  await validate.calls[1].resolve({ 'guests.0.name': 'Taken' })
  expect(errorsOf(form)).toEqual(['guests.0.name:validate'])
})

test("a server's error finds a row that moved while it was answering", async () => {
  const onSubmit = gate()
  const { form, guests } = party({ onSubmit })
  void form.submit()
  await drain()
  guests.remove(0)
  onSubmit.calls[0].args[1].setErrors({ 'guests.0.name': 'Gone', 'guests.2.name': 'Banned' })
  expect(errorsOf(form)).toEqual(['guests.1.name:server'])
})

test("a list's own rules are checked again as it changes, and a new row is left in peace", async () => {
  const { form, guests } = party({
    rules: { guests: [maxLength(3)], 'guests.*.name': [required()] },
  })
  await form.submit()
  guests.append(guest(''))
  expect([errorsOf(form), form.field('guests.3').state.touched]).toEqual([
    ['guests:maxLength'],
    false,
  ])
  guests.remove(0)
  expect(errorsOf(form)).toEqual([])
})

test('a position that does not exist, or a field that is no list, is refused', () => {
  const { form, guests } = party()
  const edits = [
    () => guests.remove(3),
    () => guests.remove(-1),
    () => guests.insert(4, guest('x')),
    () => guests.move(0, 3),
    () => guests.move(0.5, 1),
    () => form.list('guests.0.name').append('x'),
  ]
  for (const edit of edits) expect(errorOf(edit).code).toBe('INVALID_ARGUMENT')
  expect(namesOf(form)).toBe('abc')
})

describe('when the store changes the list', () => {
  const copy = (value) => JSON.parse(JSON.stringify(value))

  test.each([
    ['reversed', ([a, b, c]) => [c, b, a], [2, 1, 0]],
    ['reversed in a copy', ([a, b, c]) => copy([c, b, a]), [2, 1, 0]],
    ['given a first row in a copy', (rows) => copy([guest('x'), ...rows]), [-1, 0, 1, 2]],
    ['cut and added to', ([, b, c]) => [b, c, guest('x')], [1, 2, -1]],
    ['cut next to an edit', ([, b, c]) => [{ ...b, name: 'x' }, c], [1, 2]],
    [
      'added to next to an edit',
      ([a, b, c]) => [a, guest('y'), { ...b, name: 'x' }, c],
      [0, -1, 1, 2],
    ],
  ])('and it is %s, keys and flags find their rows', (_, change, origins) => {
    const { form, guests } = party()
    const before = keysOf(guests)
    form.setError('guests.1.seat', 'Taken')
    form.values.update({ guests: change(form.values.state.guests) })
    expect(keysOf(guests).map((key) => before.indexOf(key))).toEqual(origins)
    expect(errorsOf(form)).toEqual([`guests.${origins.indexOf(1)}.seat:server`])
  })

  test('under random edits from both sides, each row keeps its key and its error', () => {
    const step = fc.tuple(
      fc.constantFrom('insert', 'remove', 'move', 'edit'),
      fc.constantFrom('form', 'store', 'copy'),
      fc.nat(),
      fc.nat(),
    )
    const property = fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const { form, guests } = party()
      const keyBySeat = new Map()
      const check = () =>
        form.values.state.guests.forEach(({ seat }, at) => {
          const field = form.field(['guests', at, 'seat'])
          if (!keyBySeat.has(seat)) {
            expect([
              field.state.errors,
              [...keyBySeat.values()].includes(guests.state[at].key),
            ]).toEqual([[], false])
            keyBySeat.set(seat, guests.state[at].key)
            form.setError(['guests', at, 'seat'], seat)
          }
          expect([guests.state[at].key, field.state.errors[0].message]).toEqual([
            keyBySeat.get(seat),
            seat,
          ])
        })
      check()
      steps.forEach(([kind, way, first, second], count) => {
        const rows = [...form.values.state.guests]
        if (rows.length === 0) kind = 'insert'
        const [from, to, added] = [
          first % rows.length || 0,
          second % rows.length,
          guest(`n${count}`),
        ]
        const [onForm, onRows] = {
          insert: [() => guests.insert(from, added), () => rows.splice(from, 0, added)],
          remove: [() => guests.remove(from), () => rows.splice(from, 1)],
          move: [() => guests.move(from, to), () => rows.splice(to, 0, ...rows.splice(from, 1))],
          edit: [
            () => form.setValue(['guests', from, 'name'], `${count}`),
            () => (rows[from] = { ...rows[from], name: `${count}` }),
          ],
        }[kind]
        onRows()
        if (way === 'form') onForm()
        else form.values.update({ guests: way === 'copy' ? copy(rows) : rows })
        expect(form.values.state.guests).toEqual(rows)
        check()
      })
    })
    fc.assert(property, { seed: 6, numRuns: 60 })
  })
})
