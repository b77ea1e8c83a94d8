import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createStore as createZustand } from 'zustand/vanilla'
import { memoryStorage, open, reloaded, storageWith, withFakeTime } from './storages'

withFakeTime()

const pick = ({ n, list }) => ({ n, list })
const initial = { n: 0, list: [], isOpen: false }

test('what Zustand wrote without a version opens as version 0', () => {
  const storage = memoryStorage()
  const options = { name: 'app', version: undefined, storage: createJSONStorage(() => storage) }
  createZustand(zustandPersist(() => ({ n: 0 }), options)).setState({ n: 4 })
  expect(storage.texts.get('app')).toBe('{"state":{"n":4}}')
  expect(reloaded(initial, storage, { pick })).toEqual({ ...initial, n: 4 })
  const migrations = { 1: ({ n }) => ({ n: n + 1 }) }
  expect(reloaded(initial, storage, { migrations })).toEqual({ ...initial, n: 5 })
})

test.each([
  [{ state: { on: false } }, '{"state":{"on":true}}', { state: { on: true } }],
  [{ state: 'idle' }, '{"state":{"state":"busy"}}', { state: 'busy' }],
  [{ state: { state: 0 } }, '{"state":{"state":1}}', { state: { state: 1 } }],
  [{}, '{"state":"Ohio"}', { state: 'Ohio' }],
  [[], '{"state":[1]}', [1]],
])('for the defaults %j, %s opens as %j', (defaults, app, expected) => {
  expect(reloaded(defaults, memoryStorage({ app }))).toEqual(expected)
})

const merge = (saved, current) => ({ ...current, n: saved.n ?? 0 })
test.each([
  ["another app's JSON", () => '{"cart":[1,2]}', { pick }],
  ["another app's JSON, with no pick", () => '{"cart":[1,2]}', {}],
  ['an envelope that is not known', () => '{"state":{"n":4},"version":"1.0"}', { pick }],
  ['a little that fits', () => '{"n":1,"cart":[1,2,3]}', { pick }],
  [
    'a long text beside what fits',
    () => `{"n":1,"list":[1],"note":"${'x'.repeat(999)}"}`,
    { pick },
  ],
  ['fields that are JSON themselves', () => '{"list":"[1]","_persist":"{}"}', { pick }],
  ['data that merge ignores', () => storageWith({ cart: [1, 2] }).texts.get('app'), { merge }],
  ['data that a migration drops', () => '{"list":[1,2]}', { migrations: { 1: () => ({}) } }],
])('text with %s is backed up and reported', async (_, makeText, options) => {
  const text = makeText()
  const storage = memoryStorage({ app: text })
  const { store, saved, codes } = open(initial, storage, options)
  store.update({ n: 9 })
  await saved.flush()
  expect([storage.texts.get('app:backup'), codes]).toEqual([text, ['INVALID_DATA']])
  expect(reloaded(initial, storage, options).n).toBe(9)
})

test.each([['{"n":1,"list":[1,2],"retired":true}'], ['{}']])('%s takes no backup', async (app) => {
  const storage = memoryStorage({ app })
  const { store, saved, codes } = open(initial, storage, { pick })
  store.update({ n: 9 })
  await saved.flush()
  expect([[...storage.texts.keys()], codes]).toEqual([['app'], []])
})
