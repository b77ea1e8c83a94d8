import { memoryStorage, open, reloaded, storageWith, wait, withFakeTime } from './storages'

withFakeTime()

describe('migrations', () => {
  const step = (name) => jest.fn((old) => ({ steps: [...old.steps, name] }))

  test('run in order from the saved version, once, and are saved with the version', () => {
    const storage = storageWith({ steps: [] }, { version: 1 })
    const migrations = { 10: step(10), 1: step(1), 2: step(2) }
    for (let load = 0; load < 2; load++) {
      expect(open({ steps: [] }, storage, { migrations }).store.state.steps).toEqual([2, 10])
    }
    expect(migrations[2]).toHaveBeenCalledTimes(1)
    expect(storage.setItem.mock.calls).toEqual([['app', expect.stringContaining('"version":10')]])
  })

  test('do not run again while their result is waiting to be written', async () => {
    const storage = storageWith({ steps: [] })
    storage.broken.add('setItem')
    const migrations = { 1: step(1) }
    open({ steps: [] }, storage, { migrations })
    await wait(2000)
    storage.broken.clear()
    await wait(5000)
    expect(migrations[1]).toHaveBeenCalledTimes(1)
    expect(reloaded({}, storage, { version: 1 })).toEqual({ steps: [1] })
  })

  test('and the defaults come before validate', () => {
    const validate = jest.fn(() => true)
    open({ added: 1 }, storageWith({ steps: [] }), { migrations: { 1: step(1) }, validate })
    expect(validate.mock.calls).toEqual([[{ steps: [1], added: 1 }]])
  })
})

const fail = () => {
  throw new Error('no')
}
test.each([
  ['a newer version', storageText({ version: 3 }), { version: 2 }, 'NEWER_VERSION'],
  ['a newer format', () => 'truth-store:3 ???', {}, 'NEWER_VERSION'],
  ["Zustand's newer version", () => '{"state":{"n":1},"version":1}', {}, 'NEWER_VERSION'],
  ['a migration that throws', storageText(), { migrations: { 1: fail } }, 'MIGRATION_FAILED'],
  ['one that returns nothing', storageText(), { migrations: { 1() {} } }, 'MIGRATION_FAILED'],
  ['an async one', storageText(), { migrations: { 1: async () => fail() } }, 'MIGRATION_FAILED'],
  ['a merge that throws', storageText(), { merge: fail }, 'MERGE_FAILED'],
  ['an async validate', storageText(), { validate: async () => false }, 'MERGE_FAILED'],
])('%s leaves the data untouched, with phase failed', async (_, makeText, options, code) => {
  const storage = memoryStorage({ app: makeText() })
  const { store, saved } = open({ n: 0 }, storage, options)
  await saved.ready
  expect(store.state).toEqual({ n: 0 })
  store.update({ n: 2 })
  await wait(100_000)
  await expect(saved.flush()).rejects.toMatchObject({ code })
  saved.stop()
  expect(saved.status.state).toMatchObject({ phase: 'failed', unsaved: true, error: { code } })
  expect(storage.setItem).not.toHaveBeenCalled()
})

function storageText(options) {
  return () => storageWith({ n: 1 }, options).texts.get('app')
}

test('a failed migration runs again only on retry', async () => {
  const migrate = jest.fn((old) => old).mockImplementationOnce(fail)
  const storage = storageWith({ a: 1 })
  const { store, saved, codes } = open({ a: 0, b: 0 }, storage, { migrations: { 1: migrate } })
  store.update({ b: 1 })
  await wait(100_000)
  expect(codes).toEqual(['MIGRATION_FAILED'])
  saved.retry()
  expect(reloaded({}, storage, { version: 1 })).toEqual({ a: 1, b: 1 })
  expect(saved.status.state).toEqual({ phase: 'ready', unsaved: false })
})

describe('the defaults', () => {
  test('fill in new fields at any depth, but not arrays, Maps, Sets or what was emptied', () => {
    const state = { a: { b: { old: 1 } }, list: [], map: new Map(), set: new Set(), u: undefined }
    const defaults = {
      a: { b: { old: 0, added: 2 }, c: 3 },
      list: [1],
      map: new Map([[1, 1]]),
      set: new Set([1]),
      u: { name: '' },
    }
    expect(reloaded(defaults, storageWith(state))).toStrictEqual({
      ...state,
      a: { b: { old: 1, added: 2 }, c: 3 },
    })
  })

  const defaults = { n: 0, notes: { welcome: { text: 'Hi' } } }
  const afterDeleting = () => storageWith({ n: 0, notes: {} }, { defaults })

  test('do not bring back a deleted entry, though they add a new one', () => {
    const later = { notes: { ...defaults.notes, tips: { text: 'New' } } }
    expect(reloaded(later, afterDeleting()).notes).toEqual({ tips: { text: 'New' } })
  })

  test('do not bring it back after a release that did not have it', async () => {
    const storage = afterDeleting()
    const { store, saved } = open({ n: 0, notes: {} }, storage)
    store.update({ n: 1 })
    await saved.flush()
    expect(reloaded(defaults, storage)).toEqual({ n: 1, notes: {} })
  })

  test('do not bring it back when a migration moves the dictionary', () => {
    const migrations = { 1: (old) => ({ pages: old.notes }) }
    const storage = afterDeleting()
    for (let load = 0; load < 2; load++) {
      const { store } = open({ pages: defaults.notes }, storage, { migrations })
      expect(store.state).toEqual({ pages: {} })
    }
  })

  test('leave out of plain JSON the entries that look deleted, and fill in the rest', () => {
    const json = { byId: {}, notes: { mine: { text: 'a' } }, ui: { retired: true } }
    const initial = { ...defaults, byId: { 1: 'first' }, ui: { dense: false } }
    expect(reloaded(initial, memoryStorage({ app: JSON.stringify(json) }))).toEqual({
      ...json,
      n: 0,
      ui: { retired: true, dense: false },
    })
  })
})

describe('pick', () => {
  const initial = { token: '', ui: { theme: 'light', open: false } }
  const pick = (s) => ({ ui: { theme: s.ui.theme } })
  const everything = { token: 'secret', ui: { theme: 'dark', open: true } }

  test('loads and saves only its part, at any depth', async () => {
    const storage = memoryStorage({ app: JSON.stringify(everything) })
    const { store, saved } = open(initial, storage, { pick })
    expect(store.state).toEqual({ token: '', ui: { theme: 'dark', open: false } })
    store.replace({ ...everything, ui: { theme: 'blue', open: true } })
    await saved.flush()
    expect(reloaded({}, storage)).toEqual({ ui: { theme: 'blue' } })
  })

  test('keeps what a release that picks more has saved, until the version is raised', async () => {
    const storage = storageWith(everything)
    const { store, saved } = open(initial, storage, { pick })
    for (const theme of ['blue', 'red']) {
      store.set((s) => s.ui.theme, theme)
      await saved.flush()
      expect(reloaded({}, storage)).toEqual({ token: 'secret', ui: { theme, open: true } })
    }
    open(initial, storage, { pick, version: 1 })
    expect(reloaded({}, storage, { version: 1 })).toEqual({ ui: { theme: 'red' } })
  })

  test('may have any shape if merge puts it back', async () => {
    const storage = memoryStorage()
    const options = {
      pick: (s) => s.ui.theme,
      merge: (theme, current) => ({ ...current, ui: { ...current.ui, theme } }),
    }
    const { store, saved } = open(initial, storage, options)
    store.replace(everything)
    await saved.flush()
    expect(reloaded(initial, storage, options)).toEqual({
      token: '',
      ui: { theme: 'dark', open: false },
    })
  })

  test('that throws fails the write, not the update', async () => {
    const { store, saved } = open(initial, memoryStorage(), { pick })
    store.update({ ui: null })
    await expect(saved.flush()).rejects.toThrow('pick threw')
  })
})
