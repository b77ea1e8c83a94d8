import { errorOf } from '../support/helpers'
import { memoryStorage, open, storageWith, wait, withFakeTime } from './storages'

withFakeTime()

const backupsIn = (storage) =>
  [...storage.texts].filter(([key]) => key.includes(':backup')).map(([, text]) => text)
const textsIn = (storage) => [...storage.texts.values()]

test.each([
  ['a mistyped migration', { migrations: { 1: (old) => ({ notes: old.item }) } }],
  ['a forgotten migration', { version: 1, pick: ({ notes }) => ({ notes }) }],
])('%s leaves the old text in a backup', async (_, options) => {
  const storage = storageWith({ items: ['a'] })
  const before = textsIn(storage)
  await open({ notes: [] }, storage, options).saved.flush()
  expect(backupsIn(storage)).toEqual(before)
})

test('a migration that keeps the data takes no room for a backup', async () => {
  const storage = storageWith({ items: ['a', 'b'], gone: 1 })
  await open({ notes: [] }, storage, {
    migrations: { 1: (old) => ({ notes: old.items }) },
  }).saved.flush()
  expect(backupsIn(storage)).toEqual([])
})

test('a migration that returns a part of the state fails, and the data is untouched', async () => {
  const storage = storageWith({ items: ['a'] })
  const before = textsIn(storage)
  const { saved } = open({ notes: [] }, storage, { migrations: { 1: (old) => old.items } })
  await wait(1000)
  expect(saved.status.state).toMatchObject({ phase: 'failed', error: { code: 'MIGRATION_FAILED' } })
  expect(textsIn(storage)).toEqual(before)
})

test('a record added under a saved id while the storage was unreadable is a conflict', async () => {
  const storage = storageWith({ notes: { 1: { text: 'old' } } })
  const before = textsIn(storage)
  const onError = jest.fn()
  storage.broken.add('getItem')
  const { store, saved } = open({ notes: {} }, storage, { onError })
  store.set((s) => s.notes[1], { text: 'new' })
  storage.broken.clear()
  await saved.flush()
  expect(onError).toHaveBeenLastCalledWith(expect.objectContaining({ code: 'LOAD_CONFLICT' }))
  expect(backupsIn(storage)).toEqual(before)
})

test.each([
  [{ migrate: (old) => old }, 'no option migrate'],
  [{ partialize: (s) => s }, 'no option partialize'],
  [{ pick: (s) => ({ notes: s.notes, name: s.user.name }) }, 'pick must keep the shape'],
])('the options %p are refused', (options, message) => {
  const start = () => open({ notes: [], user: { name: '' } }, memoryStorage(), options)
  expect(errorOf(start).message).toContain(message)
})

test("a schema's failed safeParse counts as a refusal", () => {
  const { store, saved } = open({ n: 0 }, storageWith({ n: 'x' }), {
    validate: () => ({ success: false }),
  })
  expect([store.state.n, saved.status.state.error.code]).toEqual([0, 'INVALID_DATA'])
})
