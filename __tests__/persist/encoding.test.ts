import fc from 'fast-check'
import { opaque } from 'truth-store'
import { applyEdit, editsOf, spell } from '../history/random-edits'
import { isCollected } from '../support/helpers'
import { clone, tree, value } from '../support/random-trees'
import { openReleased } from './released'
import { memoryStorage, open, reloaded, stopAll, storageWith } from './storages'

afterEach(stopAll)

const HEADER = 'truth-store:1 {"version":0,"removed":[],"writers":{}}\n'
const bodyIn = (storage) => storage.texts.get('app').split('\n')[1]
const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, title: `Row ${id}` }))

async function savedByRelease(state) {
  const storage = memoryStorage()
  const { store, saved } = openReleased({}, storage)
  store.replace(state)
  saved.stop()
  return storage
}

describe('the released code', () => {
  const bytes = new Uint8Array([1, 2, 3, 4, 255, 0, 7, 8])
  const rich = () => ({
    numbers: [0, -0, NaN, Infinity, -Infinity, 2n ** 70n, Object(1), Object('a')],
    dates: [
      new Date(5),
      /a"+/g,
      /b/,
      new URL('https://example.com/a?b'),
      new URLSearchParams('a=1'),
    ],
    bytes: [bytes, bytes.subarray(2, 4), new DataView(bytes.buffer, 1, 2), new Float64Array([0.5])],
    holes: [Object.assign([1, undefined], { 3: 1 }), Object.assign([], { 500: undefined })],
    bare: Object.assign(Object.create(null), { a: new Map([[{ b: 1 }, new Set([undefined])]]) }),
    keys: { ['__proto__']: 1, '~__proto__': 2, '"\n': 3 },
  })

  test('writes the same text for every kind of value, and each reads it alike', async () => {
    const [ours, theirs] = [storageWith(rich()), await savedByRelease(rich())]
    expect(bodyIn(ours)).toBe(bodyIn(theirs))
    expect(reloaded({}, theirs)).toStrictEqual(openReleased({}, ours).store.state)
    expect(bodyIn(storageWith(reloaded({}, theirs)))).toBe(bodyIn(theirs))
  })

  test('reads what is saved after any series of edits, as this code does', async () => {
    const commits = fc.array(editsOf(value), { minLength: 1, maxLength: 6 })
    const property = fc.asyncProperty(tree, commits, async (initial, all) => {
      const storage = memoryStorage()
      const { store, saved } = open({}, storage)
      store.replace({ ...clone(initial), padding: rowsOf(3) })
      for (const [count, edits] of all.entries()) {
        edits.forEach((edit) => applyEdit(store, edit))
        store.update({ count })
        await saved.flush()
        const states = [reloaded({}, storage), openReleased({}, storage).store.state]
        expect(states.map(spell)).toEqual([spell(store.state), spell(store.state)])
      }
    })
    await fc.assert(property.afterEach(stopAll), { seed: 12, numRuns: 60 })
  }, 30_000)

  test('shares a key with this code, which keeps the rows that it added', async () => {
    const storage = memoryStorage()
    const initial = { rows: [{ id: 1 }], n: 0 }
    const [old, current] = [openReleased(initial, storage), open(initial, storage)]
    old.store.update((s) => s.rows.push({ id: 2 }))
    current.store.update((s) => s.rows.push({ id: 3 }))
    await old.saved.flush()
    await current.saved.flush()
    old.store.update({ n: 1 })
    old.saved.stop()
    expect(reloaded({}, storage)).toEqual({ rows: [{ id: 1 }, { id: 2 }, { id: 3 }], n: 1 })
  })

  test('could save more holes than a store takes, and they open as undefined', async () => {
    const storage = await savedByRelease({ users: Object.assign([], { 1_200_000: 'Ada' }) })
    const { store, saved, codes } = open({ users: [], n: 0 }, storage)
    store.update({ n: 1 })
    await saved.flush()
    expect([codes, bodyIn(storage).length < 100]).toEqual([[], true])
    const { users } = reloaded({}, storage)
    expect([users.length, users.at(-1), 0 in users]).toEqual([1_200_001, 'Ada', true])
  }, 30_000)
})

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
    const titles = stringify.mock.calls.filter(([text]) => /^Row /.test(text))
    expect(titles.length).toBeLessThan(500)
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
    expect(bodyIn(storage)).toBe('[{"rows":1,"token":2},[],""]')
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
  ['an array that claims four billion holes', '[{"a":1},[-7,4294967295]]'],
  ['arrays that claim too many together', '[{"a":1,"b":2},[-7,900000],[-7,29900000]]'],
  ['an index beyond its array', '[{"a":1},[-7,2,900000000,-1]]'],
  ['a typed array that claims a length', '[{"a":1},["Uint8Array",2],4000000000]'],
  ['a class that cannot be saved', '[{"a":1},["Function","return 1"]]'],
  ['a slot that is not there', '[{"a":5}]'],
  ['a slot that is no number', '[{"a":"length"}]'],
  ['no table', '{"a":1}'],
])('text with %s is backed up and reported', (_, body) => {
  const storage = memoryStorage({ app: HEADER + body })
  const { store, codes } = open({ a: [] }, storage)
  expect([store.state, codes]).toEqual([{ a: [] }, ['CORRUPT_DATA']])
  expect(storage.texts.get('app:backup')).toBe(HEADER + body)
})

test('a huge sparse array that pick makes fails the write at once', async () => {
  const pick = (s) => ({ ids: Object.assign([], s.ids) })
  const { store, saved } = open({ ids: {} }, memoryStorage(), { pick, merge: (_, s) => s })
  store.update({ ids: { 4e9: 'Ada' } })
  await expect(saved.flush()).rejects.toMatchObject({ code: 'UNSAVABLE_VALUE' })
})
