import fc from 'fast-check'
import { opaque } from 'truth-store'
import { applyEdit, editsOf, spell } from '../history/random-edits'
import { isCollected } from '../support/helpers'
import { allPaths, clone, read, tree, value } from '../support/random-trees'
import { memoryStorage, open, reloaded, stopAll, storageWith } from './storages'

afterEach(stopAll)

const textOf = (format, body) =>
  `truth-store:${format} {"version":0,"removed":[],"writers":{}}\n${body}`
const bodyIn = (storage) => storage.texts.get('app').split('\n')[1]
const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, title: `Row ${id}` }))

describe('a later save', () => {
  async function afterFirstSave(state, options) {
    const storage = memoryStorage()
    const { store, saved } = open({}, storage, options)
    const save = (edit) => (store.update(edit), saved.flush())
    await save(state)
    return { storage, store, save }
  }

  test('spells out little more than what changed', async () => {
    const { storage, store, save } = await afterFirstSave({ rows: rowsOf(5000) })
    const stringify = jest.spyOn(JSON, 'stringify')
    await save((s) => (s.rows[2500].title = 'Edited'))
    const spelled = stringify.mock.results.map((result) => result.value).join()
    expect(spelled.match(/Row |Edited/g)).toEqual(['Edited'])
    expect(reloaded({}, storage)).toEqual(store.state)
  })

  test('sees what was mutated in a value that cannot be frozen', async () => {
    class Tally extends Map {}
    const [date, bytes, tally] = [new Date(1), new Uint8Array(1), new Tally()]
    const { storage, save } = await afterFirstSave({ kept: [{ date }, { bytes }, { tally }] })
    date.setTime(2)
    bytes[0] = 3
    tally.set('a', 4)
    await save({ n: 1 })
    expect(reloaded({}, storage).kept).toEqual([
      { date: new Date(2) },
      { bytes: new Uint8Array([3]) },
      { tally: new Map([['a', 4]]) },
    ])
  })

  test.each([
    ['a Date', () => new Date(1), (date) => (date.setTime(2), new Date(date))],
    ['a typed array', () => new Uint8Array(2), (bytes) => bytes.fill(7).slice()],
  ])('takes in %s that was mutated and then replaced by its copy', async (_, make, change) => {
    const { storage, store, save } = await afterFirstSave({ value: make() })
    const value = change(store.state.value)
    await save({ value })
    expect(reloaded({}, storage)).toEqual({ value })
  })

  test.each([
    [
      'a buffer that was transferred',
      () => new Uint8Array(4),
      ({ buffer }) => structuredClone(buffer, { transfer: [buffer] }),
    ],
    [
      'a getter that throws',
      () => opaque(new Map()),
      (map) =>
        map.set('a', {
          get b() {
            throw new Error('no')
          },
        }),
    ],
  ])('reports %s', async (_, make, spoil) => {
    const { store, save } = await afterFirstSave({ value: make() })
    spoil(store.state.value)
    await expect(save({ n: 1 })).rejects.toMatchObject({ code: 'UNSAVABLE_VALUE' })
    await expect(save({ n: 2 })).rejects.toThrow('cannot save value')
  })

  test('holds the state after any series of edits, and what was one object is one again', async () => {
    const share = fc.tuple(fc.nat(), fc.constantFrom('a', 'b', 'twin'))
    const commits = fc.array(fc.tuple(editsOf(value), fc.array(share, { maxLength: 2 })), {
      minLength: 1,
      maxLength: 6,
    })
    const objectsIn = (state) =>
      allPaths(state)
        .map((path) => read(state, path))
        .filter((item) => item && typeof item === 'object')
    const sharingIn = (state) => objectsIn(state).map((item, _, all) => all.indexOf(item))
    const property = fc.asyncProperty(tree, commits, async (initial, all) => {
      const { storage, store, save } = await afterFirstSave(clone(initial))
      for (const [count, [edits, shares]] of all.entries()) {
        edits.forEach((edit) => applyEdit(store, edit))
        for (const [nth, key] of shares) {
          const objects = objectsIn(store.state)
          store.update({ [key]: objects[nth % objects.length] ?? 0 })
        }
        await save({ count })
        const loaded = reloaded({}, storage)
        expect(spell(loaded)).toBe(spell(store.state))
        expect(sharingIn(loaded)).toEqual(sharingIn(store.state))
      }
    })
    await fc.assert(property.afterEach(stopAll), { seed: 12, numRuns: 150 })
  }, 30_000)

  test('writes a long text once, however many rows hold it', async () => {
    const picture = 'x'.repeat(200)
    const rows = rowsOf(50).map((row) => ({ ...row, picture }))
    const { storage } = await afterFirstSave({ rows })
    expect(bodyIn(storage).split(picture)).toHaveLength(2)
    expect(reloaded({}, storage)).toEqual({ rows })
  })

  test('nests no deeper than Hermes parses, as a chain grows from save to save', async () => {
    const { storage, store, save } = await afterFirstSave({ chain: 1 })
    for (let round = 0; round < 37; round++) {
      const wrap = (inner) => new Map([['next', inner]])
      await save({ chain: Array.from({ length: 27 }).reduce(wrap, store.state.chain) })
    }
    const depthOf = (json) =>
      typeof json === 'object' ? 1 + Math.max(...Object.values(json).map(depthOf)) : 0
    expect(depthOf(JSON.parse(bodyIn(storage)))).toBeLessThan(512)
    expect(spell(reloaded({}, storage))).toBe(spell(store.state))
  })

  test('tells long texts apart that begin and end alike', async () => {
    const text = (middle) => 'a'.repeat(2000) + middle + 'z'.repeat(2000)
    const { storage, save } = await afterFirstSave({ a: text(1), b: text(2) })
    await save({ a: text(3) })
    expect(reloaded({}, storage)).toEqual({ a: text(3), b: text(2) })
  })

  test('leaves nothing of what was removed in the text, which shrinks again', async () => {
    const { storage, save } = await afterFirstSave({ rows: rowsOf(1000), token: 'secret' })
    await save({ token: '' })
    expect(bodyIn(storage)).not.toContain('secret')
    await save({ rows: [] })
    expect(bodyIn(storage)).toBe('[{"rows":[],"token":""}]')
  })

  test('lets go of a row that was removed', async () => {
    const { store, save } = await afterFirstSave({ rows: rowsOf(20) })
    const ref = new WeakRef(store.state.rows[0])
    await save((s) => s.rows.shift())
    // The latest writes are remembered, to be made again if another tab replaces them.
    for (let n = 0; n < 52; n++) await save({ n })
    expect(await isCollected(ref)).toBe(true)
  })

  test('refuses a value that is marked opaque, as it does a class instance', async () => {
    const { save } = await afterFirstSave({ n: 1 })
    await expect(save({ ref: opaque({ current: null }) })).rejects.toThrow('ref: it is opaque')
  })
})

test.each([
  ['keys that look like tags', { $: 1, $$: { $: ['Date', ''] }, $a: '$$"', list: [{ $: 'NaN' }] }],
  ['such keys with no prototype', Object.assign(Object.create(null), { $: 1, $$: 2 })],
  ['lists that look like tags', [['Date', '2026-01-01'], ['Set'], [-7, 3], [-2]]],
  ['a key named toJSON', { toJSON: 'text' }],
  ['a hidden toJSON', Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 'other' })],
])('%s come back as they went in', (_, value) => {
  expect(reloaded({}, storageWith({ value })).value).toEqual(value)
})

test('an invalid Date comes back as one', () => {
  expect(reloaded({}, storageWith({ date: new Date(NaN) })).date.getTime()).toBeNaN()
})

test.each([
  [1, 'an array that claims four billion holes', '[{"a":1},[-7,4294967295]]'],
  [1, 'arrays that claim too many together', '[{"a":1,"b":2},[-7,900000],[-7,29900000]]'],
  [1, 'an index beyond its array', '[{"a":1},[-7,2,900000000,-1]]'],
  [1, 'a typed array that claims a length', '[{"a":1},["Uint8Array",2],4000000000]'],
  [1, 'a class that cannot be saved', '[{"a":1},["Function","return 1"]]'],
  [1, 'a slot that is not there', '[{"a":5}]'],
  [1, 'a slot that is no number', '[{"a":"length"}]'],
  [1, 'a cycle', '[{"a":0}]'],
  [1, 'no table', '{"a":1}'],
  [2, 'an array that claims four billion holes', '[{"a":{"$":["Array",4294967295]}}]'],
  [2, 'an index beyond its array', '[{"a":{"$":["Array",2,900000000,1]}}]'],
  [2, 'a typed array that claims a length', '[{"a":{"$":["Uint8Array",4000000000]}}]'],
  [2, 'a class that cannot be saved', '[{"a":{"$":["Function","return 1"]}}]'],
  [2, 'a name that stands for nothing', '[{"a":{"$":"length"}}]'],
  [2, 'a field beside a tag', '[{"a":{"$":"NaN","b":1}}]'],
  [2, 'a slot that is not there', '[{"a":{"$":5}}]'],
  [2, 'a slot below zero', '[{"a":{"$":-1}}]'],
  [2, 'a mistyped date', '[{"a":{"$":["Date","2026-13-01T00:00:00.000Z"]}}]'],
  [2, 'no table', '{"a":1}'],
])('text of format %i with %s is backed up and reported', (format, _, body) => {
  const storage = memoryStorage({ app: textOf(format, body) })
  const { store, codes } = open({ a: [] }, storage)
  expect([store.state, codes]).toEqual([{ a: [] }, ['CORRUPT_DATA']])
  expect(storage.texts.get('app:backup')).toBe(textOf(format, body))
})

const wrapped = (levels, inner) => '['.repeat(levels) + inner + ']'.repeat(levels)
test.each([
  ['1,001 levels', `[${wrapped(1001, 1)}]`],
  ['100,000 levels', `[${wrapped(1e5, 1)}]`],
  [
    'a branch that is too deep in its second place',
    `[[{"$":1},${wrapped(500, '{"$":1}')}],${wrapped(500, 1)}]`,
  ],
])('text with %s is refused and kept', (_, body) => {
  const storage = memoryStorage({ app: textOf(2, body) })
  expect(open([], storage).codes).toEqual(['DATA_TOO_DEEP'])
  expect(storage.setItem).not.toHaveBeenCalled()
})

test('a huge sparse array that pick makes fails the write at once', async () => {
  const pick = (s) => ({ ids: Object.assign([], s.ids) })
  const { store, saved } = open({ ids: {} }, memoryStorage(), { pick, merge: (_, s) => s })
  store.update({ ids: { 4e9: 'Ada' } })
  await expect(saved.flush()).rejects.toMatchObject({ code: 'UNSAVABLE_VALUE' })
})
