import { readFileSync } from 'node:fs'
import { persist as zustandPersist, createJSONStorage } from 'zustand/middleware'
import { createStore as createZustand } from 'zustand/vanilla'
import { memoryStorage, open, reloaded, storageWith, withFakeTime } from './storages'

withFakeTime()

const fixture = (name) => readFileSync(`${__dirname}/fixtures/${name}.txt`, 'utf8')
const load = (text, initial, options) => reloaded(initial, memoryStorage({ app: text }), options)
const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner }), 1)

const defaults = { name: '', since: new Date(0), tags: new Set(), lists: { inbox: [] } }
const since = new Date('2026-01-01T00:00:00Z')
const inFixture = {
  'format-1': {
    name: 'Zoë',
    since,
    tags: new Set(['new']),
    scores: new Map([['new', 12.5]]),
    visits: 9007199254740993n,
    ratio: NaN,
    draft: undefined,
    lists: { ['__proto__']: ['new'] },
  },
  'plain-json': { ...defaults, name: 'Zoë', since, lists: { inbox: ['new'] } },
  zustand: { ...defaults, name: 'Zoë', lists: { inbox: ['new'] } },
}
const owner = { id: 1, $: 'a key of its own' }
inFixture['format-2'] = {
  ...inFixture['format-1'],
  users: [owner],
  owner,
  seats: Object.assign([], { 2: -0 }),
  bytes: new Uint8Array([1, 255]),
}

describe.each(Object.keys(inFixture))('the fixture %s', (name) => {
  test.each([
    ['as it is', (text) => text],
    ['after a byte-order mark', (text) => `\uFEFF${text}`],
    ['within white space', (text) => `\uFEFF \r\n\t${text}\r\n\r\n`],
    ['with Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
  ])('loads %s', (_, change) => {
    expect(load(change(fixture(name)), defaults, { version: 2 })).toStrictEqual(inFixture[name])
  })
})

test('what is written today is the text of the fixture, but for the id of the tab', () => {
  jest.setSystemTime(since)
  const text = storageWith(inFixture['format-2'], { defaults, version: 2 }).texts.get('app')
  expect(text.replace(/(?<="writers":\{")\w+/, 'k3x9a1bc')).toBe(fixture('format-2'))
})

test.each([
  ['special numbers', [NaN, -0, Infinity, -Infinity, 2n ** 80n]],
  ['undefined and holes', { a: undefined, b: Object.assign([undefined], { 3: 1 }) }],
  ['a Map with objects for keys', new Map([[{ id: 1 }, new Set([new Date(5), { b: 1 }])]])],
  ['bytes and patterns', [new Uint8Array([1, 255]), /a+/gi]],
  ['awkward text', ['\ud800', '</script>', 'a\nb\u2028', '\uFEFF ', 'truth-store:1 {}']],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 })],
  ['keys like __proto__', { ['__proto__']: { a: 1 }, '~__proto__': 2, toString: 3 }],
])('%s come back as they went in', (_, value) => {
  const loaded = reloaded({}, storageWith({ value })).value
  expect(loaded).toEqual(value)
  expect(Object.keys(loaded)).toEqual(Object.keys(value))
  expect(Object.getPrototypeOf(loaded)).toBe(Object.getPrototypeOf(value))
})

test.each([[undefined], [null], [0], [''], [false]])('a whole state of %p comes back', (value) => {
  expect(reloaded({ a: 1 }, storageWith(value))).toBe(value)
})

test('__proto__ in plain JSON stays an ordinary key, and can be saved again', async () => {
  const storage = memoryStorage({ app: '{"byName":{"__proto__":{"isAdmin":true}}}' })
  const { store, saved } = open({ n: 0, byName: { ada: 1 } }, storage)
  store.update({ n: 1 })
  await saved.flush()
  const { byName } = reloaded({}, storage)
  expect(Object.keys(byName)).toEqual(['__proto__', 'ada'])
  expect([byName.isAdmin, {}.isAdmin]).toEqual([undefined, undefined])
})

test("what Zustand's own middleware wrote is migrated from its version", () => {
  const storage = memoryStorage()
  const options = { name: 'app', version: 1, storage: createJSONStorage(() => storage) }
  createZustand(zustandPersist(() => ({ steps: [] }), options)).setState({ steps: ['z'] })
  const step = (name) => (old) => ({ steps: [...old.steps, name] })
  const migrations = { 1: step(1), 2: step(2) }
  expect(reloaded({ steps: [] }, storage, { migrations })).toEqual({ steps: ['z', 2] })
  expect(load('{"steps":[]}', { steps: [] }, { migrations })).toEqual({ steps: [1, 2] })
})

test('a state that has the keys of an envelope is not taken for one', () => {
  const initial = { state: { on: false }, version: 0 }
  const state = { state: { on: true }, version: 7 }
  expect(load(JSON.stringify(state), initial)).toEqual(state)
  expect(load(JSON.stringify({ state, version: 0 }), initial)).toEqual(state)
  expect(reloaded({}, storageWith(state))).toEqual(state)
  expect(load(JSON.stringify({ ...state, more: 1 }), {})).toEqual({ ...state, more: 1 })
})

test('plain JSON is left as it is until there is an edit', async () => {
  const storage = memoryStorage({ app: '{"n":1}' })
  await open({ n: 0, added: 1 }, storage).saved.flush()
  expect(storage.setItem).not.toHaveBeenCalled()
})

describe('a value that cannot be saved', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)

  test.each([
    [{ list: [{ run() {} }] }, 'value.list[0].run: it is a function'],
    [new Map([['k', new (class Point {})()]]), 'value.get("k"): it is an instance of Point'],
    [{ id: Symbol() }, 'value.id: it is a symbol'],
    [Promise.resolve(), 'value: it is an instance of Promise'],
    [cycle, 'value.list[0]: it leads back'],
  ])('is reported with its path, and saving resumes without it (%#)', async (value, message) => {
    const storage = storageWith({ value: 1 })
    const { store, saved, codes } = open({ value: 0 }, storage)
    store.update({ value })
    await expect(saved.flush()).rejects.toThrow(message)
    expect(codes).toEqual(['UNSAVABLE_VALUE'])
    expect(reloaded({}, storage)).toEqual({ value: 1 })

    store.update({ value: 2 })
    await saved.flush()
    expect(reloaded({}, storage)).toEqual({ value: 2 })
    expect(saved.status.state).toEqual({ phase: 'ready', unsaved: false })
  })
})

describe('limits', () => {
  const header = 'truth-store:1 {"version":0,"removed":[],"writers":{}}\n'
  const chain = (levels) =>
    `${header}[${Array.from({ length: levels }, (_, at) => `{"a":${at + 1}}`)},1]`

  test.each([
    ['over 64 MiB', () => `"${'x'.repeat(64 * 2 ** 20 - 1)}"`, 'DATA_TOO_LARGE'],
    ['1,001 deep in JSON', () => JSON.stringify(nest(1001)), 'DATA_TOO_DEEP'],
    ['a million deep in JSON', () => '['.repeat(1e6) + ']'.repeat(1e6), 'DATA_TOO_DEEP'],
    ['1,001 deep in our format', () => chain(1001), 'DATA_TOO_DEEP'],
    ['100,000 deep in our format', () => chain(1e5), 'DATA_TOO_DEEP'],
  ])('text %s is refused and kept', async (_, makeText, code) => {
    const storage = memoryStorage({ app: makeText() })
    const { store, saved } = open({ a: 0 }, storage)
    store.update({ a: 1 })
    await expect(saved.flush()).rejects.toMatchObject({ code })
    expect(saved.status.state).toMatchObject({ phase: 'failed', error: { code } })
    expect(storage.setItem).not.toHaveBeenCalled()
  })

  test('1,000 levels load, save and merge', async () => {
    const text = JSON.stringify({ state: nest(1000), version: 0 })
    const storage = memoryStorage({ app: text })
    const { store, saved, codes } = open(nest(999), storage)
    store.update({ b: 1 })
    await saved.flush()
    expect(codes).toEqual([])
    const expected = JSON.stringify({ ...nest(1000), b: 1 })
    expect(JSON.stringify(reloaded(nest(1000), storage))).toBe(expected)
  })

  test('brackets and quotes inside strings are not nesting', () => {
    const state = { a: `\\"${'['.repeat(2000)}\\`, b: '{'.repeat(2000) }
    expect(load(JSON.stringify(state), {})).toEqual(state)
  })

  test.each([
    ['DATA_TOO_DEEP', () => nest(1000)],
    ['DATA_TOO_LARGE', () => 'x'.repeat(64 * 2 ** 20)],
  ])('a state that could not be loaded again is not written: %s', async (code, makeValue) => {
    const storage = storageWith({ a: 1 })
    const { store, saved } = open({ a: 0 }, storage)
    store.update({ a: makeValue() })
    await expect(saved.flush()).rejects.toMatchObject({ code })
    expect(storage.setItem).not.toHaveBeenCalled()
  })

  test('a branch that appears 2 ** 60 times is walked once', () => {
    const double = () => Array.from({ length: 60 }).reduce((inner) => [inner, inner], [1])
    const initial = { value: double() }
    expect(reloaded(initial, storageWith({ value: double() })) === initial).toBe(true)
  })
})
