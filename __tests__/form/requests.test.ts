import { dirtyValues, toFormData } from 'truth-store/form'
import { errorOf } from '../support/helpers'

test('toFormData writes nested values, arrays, Dates and Files', () => {
  const photo = new File(['x'], 'me.png')
  const data = toFormData({
    name: '<b>',
    age: 0,
    ok: false,
    none: null,
    absent: undefined,
    day: new Date(0),
    guests: [{ tags: new Set(['a']), photo }],
  })
  expect([...data]).toEqual([
    ['name', '<b>'],
    ['age', '0'],
    ['ok', 'false'],
    ['none', ''],
    ['day', '1970-01-01T00:00:00.000Z'],
    ['guests[0][tags][0]', 'a'],
    ['guests[0][photo]', photo],
  ])
  expect(data.get('guests[0][photo]').name).toBe('me.png')
})

test.each([
  [{ trip: { day: new Date(NaN) } }, 'trip[day]'],
  [{ point: new (class Point {})() }, 'point'],
  [{ save() {} }, 'save'],
  [{ 'a]': 1 }, 'a]'],
  [[], 'plain object'],
])('toFormData refuses %p, naming the place', (values, place) => {
  expect(errorOf(() => toFormData(values)).message).toContain(place)
})

test('dirtyValues keeps what changed: groups in part, arrays whole, cleared fields as undefined', () => {
  const initial = {
    name: 'Ada',
    age: 36,
    day: new Date(1),
    address: { city: 'Oslo', zip: '1' },
    tags: ['a', 'b'],
  }
  const values = {
    name: 'Ada',
    day: new Date(1),
    address: { city: 'Rome', zip: '1' },
    tags: ['a', 'c'],
    note: '',
  }
  expect(dirtyValues(values, initial)).toStrictEqual({
    age: undefined,
    address: { city: 'Rome' },
    tags: ['a', 'c'],
    note: '',
  })
  expect(dirtyValues(initial, initial)).toStrictEqual({})
  expect(errorOf(() => dirtyValues(values)).code).toBe('INVALID_ARGUMENT')
})

test('dirtyValues keeps __proto__ an ordinary key', () => {
  const patch = dirtyValues(JSON.parse('{"__proto__":{"admin":true}}'), {})
  expect([patch.admin, JSON.stringify(patch)]).toEqual([undefined, '{"__proto__":{"admin":true}}'])
})
