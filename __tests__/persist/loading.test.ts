import { createStore, derive } from 'truth-store'
import { indexedDbStorage, persist } from 'truth-store/persist'
import { errorOf } from '../support/helpers'
import {
  bothKinds,
  gated,
  memoryStorage,
  open,
  promised,
  reloaded,
  storageWith,
  wait,
  withFakeTime,
} from './storages'

withFakeTime()

test('a synchronous storage is loaded before persist returns, and the initial state stays', () => {
  const { store, saved } = open({ n: 0 }, storageWith({ n: 1, list: [{}] }))
  expect(store.state.n).toBe(1)
  expect(Object.isFrozen(store.state.list[0])).toBe(true)
  expect(store.getInitialState()).toEqual({ n: 0 })
  expect(saved.status.state).toStrictEqual({ phase: 'ready', unsaved: false })
  expect(saved.status.getInitialState()).toStrictEqual({ phase: 'loading', unsaved: false })
})

test('loading is one commit from persist, keeps equal branches, and is not written back', async () => {
  const make = (n) => ({
    n,
    same: { at: new Date(1), map: new Map([[1, {}]]), set: new Set([{}]) },
  })
  const storage = storageWith(make(1))
  const { store, saved } = open(make(0), promised(storage))
  const origins = []
  store.subscribe((_state, _previous, change) => origins.push(change.origin))
  expect(saved.status.state.phase).toBe('loading')
  await wait(1000)
  expect(origins).toEqual(['persist'])
  expect(store.state.n).toBe(1)
  expect(store.state.same).toBe(store.getInitialState().same)
  expect(storage.setItem).not.toHaveBeenCalled()
})

test.each([
  ['the default', () => undefined],
  ['IndexedDB', indexedDbStorage],
])('on a server, with %s storage, the store works in memory', async (_, makeStorage) => {
  const { store, saved, codes } = open({ n: 0 }, makeStorage())
  await saved.ready
  store.update({ n: 1 })
  await Promise.all([saved.flush(), saved.clear()])
  expect(saved.status.state).toEqual({ phase: 'ready', unsaved: true })
  expect([store.state, codes, jest.getTimerCount()]).toEqual([{ n: 1 }, [], 0])
})

test("a server's own localStorage, which all requests would share, is not used", () => {
  globalThis.localStorage = storageWith({ n: 1 })
  const { store } = open({ n: 0 }, undefined)
  delete globalThis.localStorage
  expect(store.state).toEqual({ n: 0 })
})

describe('edits made while loading', () => {
  async function editEarly(initial, state, recipe) {
    const storage = storageWith(state, { defaults: initial })
    const text = storage.texts.get('app')
    const gate = gated(storage)
    const { store, codes } = open(initial, gate)
    store.update(recipe)
    await wait(1000)
    expect(gate.waiting.map((call) => call.name)).toEqual(['getItem'])
    await gate.drain()
    expect(reloaded(initial, storage)).toEqual(store.state)
    return { state: store.state, codes, isBackedUp: storage.texts.get('app:backup') === text }
  }

  test('survive beside the loaded data, at any depth', async () => {
    const make = (a, b, tags) => ({ ui: { a, b }, tags: new Set(tags) })
    const { state } = await editEarly(make(0, 0, []), make(1, 1, ['saved']), (s) => {
      s.ui.b = 2
      s.tags.add('early')
    })
    expect(state).toEqual(make(1, 2, ['saved', 'early']))
  })

  const [a, b, c] = [{ id: 'a', done: false }, { id: 'b' }, { id: 'c' }]
  test.each([
    ['an addition', [], [a, b], (list) => list.push(c), [a, b, c]],
    ['an addition in front', [a], [a, b], (list) => list.unshift(c), [c, a, b]],
    ['an addition that is there already', [], ['x', 'y'], (list) => list.push('x'), ['x', 'y']],
    ['another item with a saved id', [], [a], (l) => l.push({ id: 'a' }), [a, { id: 'a' }]],
    ['a removal', [a], [b, a], (list) => list.pop(), [b]],
    ['a removal without ids', [{ n: 1 }], [{ n: 2 }, { n: 1 }], (list) => list.pop(), [{ n: 2 }]],
    ['an edit by id', [a], [b, a], (list) => (list[0].done = 1), [b, { id: 'a', done: 1 }]],
  ])('to a list keep its saved items: %s', async (_, initial, list, edit, expected) => {
    const result = await editEarly({ list: initial }, { list }, (s) => edit(s.list))
    expect(result).toEqual({ state: { list: expected }, codes: [], isBackedUp: false })
  })

  test.each([
    ['a pair of numbers', [0, 0], [5, 5], [0, 1]],
    ['a long text', '', 'word '.repeat(100), 'w'],
    ['an object', { a: 0 }, { a: 1 }, null],
  ])('that replace %s win, and the saved text is backed up', async (_, initial, saved, value) => {
    const result = await editEarly({ value: initial }, { value: saved }, (s) => (s.value = value))
    expect(result).toEqual({ state: { value }, codes: ['LOAD_CONFLICT'], isBackedUp: true })
  })
})

test('edits from before persist give way to saved data, and are saved if there is none', () => {
  for (const [storage, n] of [
    [storageWith({ n: 2 }), 2],
    [memoryStorage(), 1],
  ]) {
    const store = createStore({ n: 0 })
    store.update({ n: 1 })
    persist(store, { key: 'app', storage })
    expect([store.state, reloaded({ n: 0 }, storage)]).toEqual([{ n }, { n }])
  }
})

test('a load that is rolled back with its batch does not lead to the defaults being saved', async () => {
  const storage = storageWith({ a: 1, b: 0 })
  const store = createStore({ a: 0, b: 0 })
  const task = () => {
    persist(store, { key: 'app', storage })
    throw new Error('rolled back')
  }
  expect(() => store.batch(task)).toThrow('rolled back')
  store.update({ b: 1 })
  await wait(100)
  expect(reloaded({}, storage)).toEqual({ a: 1, b: 1 })
})

describe.each(bothKinds)('on a %s storage', (_, wrap) => {
  test('a failed read is not an empty storage, and is retried', async () => {
    const storage = storageWith({ list: ['saved'] })
    storage.broken.add('getItem')
    const { store, saved } = open({ list: [] }, wrap(storage))
    await saved.ready
    store.update((s) => s.list.push('early'))
    await expect(saved.flush()).rejects.toMatchObject({ code: 'READ_FAILED' })
    expect(saved.status.state).toMatchObject({ phase: 'failed', unsaved: true })
    expect(storage.setItem).not.toHaveBeenCalled()

    storage.broken.clear()
    await wait(5000)
    expect(reloaded({}, storage)).toEqual({ list: ['saved', 'early'] })
    expect(saved.status.state).toStrictEqual({ phase: 'ready', unsaved: false })
  })

  const whole = () => storageWith({ n: 1 }).texts.get('app')
  test.each([
    ['broken JSON', () => '{"n":', 'CORRUPT_DATA'],
    ['our text, cut short', () => whole().slice(0, -2), 'CORRUPT_DATA'],
    ['our header alone', () => whole().split('\n')[0], 'CORRUPT_DATA'],
    ['a damaged header', () => whole().replace('[]', '7'), 'CORRUPT_DATA'],
    ['a cycle', () => whole().replace('"n":1', '"n":{"$":0}'), 'CORRUPT_DATA'],
    ['JSON of another kind', () => 'null', 'INVALID_DATA'],
    ['data that validate refuses', () => '{"n":"one"}', 'INVALID_DATA'],
    ['data on which validate throws', () => '{"n":null}', 'INVALID_DATA'],
  ])('%s is backed up before it is replaced', async (_, makeText, code) => {
    const text = makeText()
    const storage = memoryStorage({ app: text })
    const validate = (s) => s.n.constructor === Number
    const { store, saved, codes } = open({ n: 0 }, wrap(storage), { validate })
    await wait(1000)
    expect(saved.status.state).toMatchObject({ phase: 'ready', unsaved: false, error: { code } })
    expect(Object.fromEntries(storage.texts)).toEqual({ app: text, 'app:backup': text })

    store.update({ n: 2 })
    await saved.flush()
    expect([reloaded({}, storage), codes]).toEqual([{ n: 2 }, [code]])
    expect(saved.status.state.error).toBeUndefined()
  })

  test('a backup never replaces an earlier one, and is not made twice', async () => {
    const storage = memoryStorage({ 'app:backup': '{first' })
    for (const text of ['{second', '{second', '{third']) {
      storage.texts.set('app', text)
      open({}, wrap(storage))
      await wait(0)
    }
    expect([...storage.texts].filter(([key]) => key !== 'app')).toEqual([
      ['app:backup', '{first'],
      ['app:backup-2', '{second'],
      ['app:backup-3', '{third'],
    ])
  })

  test('damaged text stays for as long as there is no room for its backup', async () => {
    const storage = memoryStorage({ app: '{bad' })
    let isFull = true
    const setItem = (key, text) => {
      if (isFull && key !== 'app') throw new Error('full')
      storage.setItem(key, text)
    }
    const { store, saved } = open({ n: 0 }, wrap({ ...storage, setItem }))
    store.update({ n: 1 })
    await expect(saved.flush()).rejects.toMatchObject({ code: 'WRITE_FAILED' })
    expect(storage.texts.get('app')).toBe('{bad')
    isFull = false
    await wait(5000)
    expect([storage.texts.get('app:backup'), reloaded({}, storage)]).toEqual(['{bad', { n: 1 }])
  })
})

test('blank text is an empty storage, and an answer that is no text is a failed read', () => {
  expect(open({}, memoryStorage({ app: ' \n' })).codes).toEqual([])
  expect(open({}, memoryStorage({ app: { n: 1 } })).codes).toEqual(['READ_FAILED'])
})

test('ready resolves although the storage never answers, and a slow one gets through', async () => {
  const storage = storageWith({ n: 1 })
  const getItem = (key) => new Promise((done) => setTimeout(done, 15_000, storage.getItem(key)))
  const { store, saved } = open({ n: 0 }, { ...storage, getItem })
  await wait(10_000)
  await saved.ready
  expect(saved.status.state.error.message).toContain('no answer within 10 s')
  await wait(16_000)
  expect([store.state, saved.status.state.phase]).toEqual([{ n: 1 }, 'ready'])
})

test('a listener that throws on the loaded data does not stop the saving', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
  const storage = storageWith({ a: 1, b: 0 })
  const { store, saved } = open({ a: 0, b: 0 }, promised(storage))
  const stop = store.subscribe(() => {
    stop()
    store.update({ b: 1 })
    throw new Error('listener')
  })
  await saved.ready
  await wait(100)
  expect(reloaded({}, storage)).toEqual({ a: 1, b: 1 })
  expect(logged.mock.calls).toEqual([[new Error('listener')]])
})

test.each([
  [{ key: '' }, 'needs a key'],
  [{ storage: { getItem() {} } }, 'storage.setItem must be a function'],
  [{ storage: null }, 'storage.getItem must be a function'],
  [{ version: 1.5 }, 'version must be a whole number'],
  [{ version: 1, migrations: { 2: (old) => old } }, 'migrations[2] would never run'],
  [{ migrations: { v1: (old) => old } }, 'not "v1"'],
  [{ migrations: { 1: {} } }, 'migrations[1] must be a function'],
  [{ migrations: [(old) => old] }, 'migrations must be an object'],
  [{ pick: ['user'] }, 'pick must be a function'],
  [{ pick: (s) => s.user }, 'pick must keep the shape'],
  [{ pick: (s) => s.user.name }, 'pick must keep the shape'],
  [{ throttleMs: Infinity }, 'throttleMs must be'],
  [{ onError: 'log' }, 'onError must be a function'],
])('the options %j are refused at the call', (options, message) => {
  const error = errorOf(() => open({ user: { name: 'Ada' } }, memoryStorage(), options))
  expect(error).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})

test('a derived value, and a lens that has no place, are refused', () => {
  const store = createStore({ list: [] })
  for (const readable of [derive(store, (s) => s), store.storeFor((s) => s.list.find(Boolean))]) {
    expect(errorOf(() => persist(readable, { key: 'app' })).code).toBe('INVALID_ARGUMENT')
  }
})
