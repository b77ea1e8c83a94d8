import fc from 'fast-check'
import { spell } from '../history/random-edits'
import { clone, tree } from '../support/random-trees'
import { openReleased } from './released'
import { memoryStorage, open, reloaded, stopAll, storageWith } from './storages'

afterEach(stopAll)

function savedInFormat1(state) {
  const storage = memoryStorage()
  const { store, saved } = openReleased({}, storage)
  store.replace(state)
  saved.stop()
  expect(storage.texts.get('app')).toMatch(/^truth-store:1 /)
  return storage
}

const bytes = new Uint8Array([1, 2, 3, 4, 255, 0, 7, 8])
const rich = () => ({
  numbers: [0, -0, NaN, Infinity, -Infinity, 2n ** 70n, Object(1), Object('a')],
  dates: [new Date(5), /a"+/g, /b/, new URL('https://example.com/a?b'), new URLSearchParams('a=1')],
  bytes: [bytes, bytes.subarray(2, 4), new DataView(bytes.buffer, 1, 2), new Float64Array([0.5])],
  holes: [Object.assign([1, undefined], { 3: 1 }), Object.assign([], { 500: undefined })],
  bare: Object.assign(Object.create(null), { a: new Map([[{ b: 1 }, new Set([undefined])]]) }),
  keys: { ['__proto__']: 1, '~__proto__': 2, '"\n': 3, $: 4, $$: 5 },
})

describe('what the code of format 1 saved', () => {
  test('opens with every kind of value, which all survive the next save', () => {
    const loaded = reloaded({}, savedInFormat1(rich()))
    const again = reloaded({}, storageWith(loaded))
    for (const state of [loaded, again]) {
      expect(state).toStrictEqual(rich())
      expect(state.bytes[1].buffer).toBe(state.bytes[0].buffer)
    }
  })

  test.each([[undefined], [NaN], [-0], [0], ['text'], [null]])(
    'opens if it is only %p',
    (value) => {
      expect(reloaded({}, savedInFormat1(value))).toBe(value)
    },
  )

  test('opens whole, whatever it holds', () => {
    const property = fc.property(tree, (state) => {
      expect(spell(reloaded({}, savedInFormat1(clone(state))))).toBe(spell(clone(state)))
    })
    fc.assert(property, { seed: 12, numRuns: 100 })
  })

  test('stays in its format until there is an edit', async () => {
    const storage = savedInFormat1({ n: 1 })
    const { store, saved } = open({ n: 0 }, storage)
    await saved.flush()
    expect(storage.texts.get('app')).toMatch(/^truth-store:1 /)
    store.update({ n: 2 })
    await saved.flush()
    expect(storage.texts.get('app')).toMatch(/^truth-store:2 .*\n\[\{"n":2\}\]$/)
  })

  test('may have more holes than a store takes, and they open as undefined', async () => {
    const storage = savedInFormat1({ users: Object.assign([], { 1_200_000: 'Ada' }) })
    const { store, saved, codes } = open({ users: [], n: 0 }, storage)
    store.update({ n: 1 })
    await saved.flush()
    expect([codes, storage.texts.get('app').length < 200]).toEqual([[], true])
    const { users } = reloaded({}, storage)
    expect([users.length, users.at(-1), 0 in users]).toEqual([1_200_001, 'Ada', true])
  }, 30_000)
})

test('a tab with the code of format 1 has its rows kept, and stops writing at format 2', async () => {
  const storage = memoryStorage()
  const initial = { rows: [{ id: 1 }], n: 0 }
  const [old, current] = [openReleased(initial, storage), open(initial, storage)]
  old.store.update((s) => s.rows.push({ id: 2 }))
  current.store.update((s) => s.rows.push({ id: 3 }))
  await old.saved.flush()
  await current.saved.flush()
  const text = storage.texts.get('app')

  old.store.update({ n: 1 })
  await expect(old.saved.flush()).rejects.toMatchObject({ code: 'NEWER_VERSION' })
  expect(old.saved.status.state).toMatchObject({ phase: 'failed', unsaved: true })
  old.saved.stop()
  expect(Object.fromEntries(storage.texts)).toEqual({ app: text })
  expect(reloaded({}, storage)).toEqual({ rows: [{ id: 1 }, { id: 2 }, { id: 3 }], n: 0 })
})
