/** @jest-environment jsdom */
import {
  bothKinds,
  memoryStorage,
  open,
  reloaded,
  storageWith,
  wait,
  withFakeTime,
} from './storages'

withFakeTime()

/** Delivers storage events until the tabs have nothing more to write. */
async function settle(event = () => new StorageEvent('storage', { key: 'app' })) {
  for (let round = 0; round < 4; round++) {
    window.dispatchEvent(event())
    await wait(200)
  }
}

function setVisibility(state) {
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state)
  document.dispatchEvent(new Event('visibilitychange'))
}

/** Both tabs read before either writes, so the second write lands on top of the first. */
async function race(storage, first, second) {
  const text = storage.texts.get('app') ?? null
  await first.saved.flush()
  storage.getItem.mockReturnValueOnce(text)
  await second.saved.flush()
}

test('localStorage is the default, and a blocked one leaves the store in memory', async () => {
  localStorage.setItem('app', '{"n":1}')
  expect(open({ n: 0 }, undefined).store.state).toEqual({ n: 1 })
  jest.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('blocked', 'SecurityError')
  })
  const { store, saved } = open({ n: 0 }, undefined)
  expect([store.state, saved.status.state.phase]).toEqual([{ n: 0 }, 'ready'])
})

describe.each([
  ['is hidden', () => setVisibility('hidden')],
  ['goes away', () => window.dispatchEvent(new Event('pagehide'))],
])('when the page %s', (_, hide) => {
  test('edits are written at once, but not time travel', () => {
    const storage = memoryStorage()
    const { store } = open({ n: 0 }, storage)
    store.update({ n: 5 })
    store.batch(() => store.update({ n: 1 }), { origin: 'devtools' })
    hide()
    expect(reloaded({}, storage)).toEqual({ n: 5 })
  })
})

test("an edit made by the app's own pagehide listener is written without a timer", async () => {
  const storage = memoryStorage()
  const { store } = open({ n: 0 }, storage)
  window.addEventListener('pagehide', () => store.update({ n: 1 }), { once: true })
  window.dispatchEvent(new Event('pagehide'))
  await Promise.resolve()
  expect(reloaded({}, storage)).toEqual({ n: 1 })
})

test.each([
  ['becomes visible', () => setVisibility('visible')],
  ['is thawed', () => document.dispatchEvent(new Event('resume'))],
  [
    'comes back from the cache',
    () => window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  ],
])('a tab catches up when it %s', async (_, wake) => {
  const storage = memoryStorage()
  const [sleeper, other] = [open({ n: 0 }, storage), open({ n: 0 }, storage)]
  other.store.update({ n: 1 })
  await wait(100)
  expect(sleeper.store.state.n).toBe(0)
  wake()
  expect(sleeper.store.state.n).toBe(1)
})

describe.each(bothKinds)('two tabs on a %s storage', (_, wrap) => {
  async function twoTabs(initial, options, otherOptions = options) {
    const storage = memoryStorage()
    const tabs = [options, otherOptions].map((each) => open(initial, wrap(storage), each))
    await wait(0)
    const states = () => [
      ...tabs.map((tab) => tab.store.state),
      reloaded(initial, storage, options),
    ]
    return { storage, a: tabs[0], b: tabs[1], states }
  }
  const thrice = (state) => [state, state, state]

  test('follow each other without an echo, and keep what did not change', async () => {
    const initial = { rows: [{ id: 1 }, { id: 2 }], log: [{ n: 1 }], ui: { at: new Date(1) } }
    const { storage, a, b, states } = await twoTabs(initial)
    const origins = []
    b.store.subscribe((_state, _previous, change) => origins.push(change.origin))
    a.store.update((s) => {
      s.rows = [s.rows[1], { id: 3 }, s.rows[0]]
      s.log.unshift({ n: 0 })
    })
    await settle()
    expect(states()).toEqual(thrice(a.store.state))
    expect([origins, storage.setItem.mock.calls.length]).toEqual([['persist'], 1])
    expect(b.store.state.ui).toBe(initial.ui)
    expect(b.store.state.rows[2]).toBe(initial.rows[0])
    expect(b.store.state.log[1]).toBe(initial.log[0])
  })

  describe.each([
    ['in turn, unaware of each other', (_storage, a, b) => a.saved.flush().then(b.saved.flush)],
    ['at the same moment', race],
  ])('that write %s', (_, write) => {
    test('keep edits to different fields, keys and members', async () => {
      const initial = { ui: { a: 0, b: 0, gone: 0 }, map: new Map(), set: new Set() }
      const { storage, a, b, states } = await twoTabs(initial)
      for (const [name, tab] of Object.entries({ a, b })) {
        tab.store.update((s) => {
          s.ui[name] = 1
          s.map.set(name, 1)
          s.set.add(name)
          s.made = { [name]: 1 }
        })
      }
      a.store.update((s) => delete s.ui.gone)
      await write(storage, a, b)
      await settle()
      const both = { a: 1, b: 1 }
      const map = new Map(Object.entries(both))
      expect(states()).toEqual(thrice({ ui: both, map, set: new Set(['a', 'b']), made: both }))
    })

    test('end up agreeing on the same field, and stop writing', async () => {
      const { storage, a, b, states } = await twoTabs({ list: [] })
      a.store.update({ list: ['a'] })
      b.store.update({ list: ['b'] })
      await write(storage, a, b)
      await settle()
      expect(a.store.state.list).toHaveLength(2)
      expect(states()).toEqual(thrice(a.store.state))
      expect(storage.setItem.mock.calls.length).toBeLessThan(4)
    })
  })

  test('repair a lost write even after an hour asleep', async () => {
    const { storage, a, b, states } = await twoTabs({ a: 0, b: 0 })
    a.store.update({ a: 1 })
    b.store.update({ b: 1 })
    await race(storage, a, b)
    await wait(3_600_000)
    await settle()
    expect(states()).toEqual(thrice({ a: 1, b: 1 }))
  })

  test('do not repeat an old write after many other sessions', async () => {
    const { storage, a, states } = await twoTabs({ n: 0 })
    a.store.update({ n: 1 })
    await a.saved.flush()
    for (let n = 2; n <= 40; n++) {
      const { store, saved } = open({ n: 0 }, storage)
      store.update({ n })
      saved.stop()
    }
    await settle()
    expect(states()).toEqual(thrice({ n: 40 }))
    expect(storage.texts.get('app').length).toBeLessThan(600)
  })

  test('keep what pick leaves out to themselves', async () => {
    const pick = (s) => ({ list: s.list.filter((item) => item !== 'draft') })
    const { a, b } = await twoTabs({ list: [], open: false }, { pick })
    b.store.update({ list: ['draft'], open: true })
    a.store.update({ list: ['saved'] })
    await settle()
    expect(b.store.state).toEqual({ list: ['saved'], open: true })
    expect(a.store.state).toEqual({ list: ['saved'], open: false })
  })

  test('stop the older one from writing, even if it heard nothing', async () => {
    const { storage, a, b } = await twoTabs({ a: 0, b: 0 }, { version: 2 }, { version: 1 })
    a.store.update({ a: 1 })
    await a.saved.flush()
    b.store.update({ b: 1 })
    await expect(b.saved.flush()).rejects.toMatchObject({ code: 'NEWER_VERSION' })
    await settle()
    expect([b.saved.status.state.phase, b.codes]).toEqual(['failed', ['NEWER_VERSION']])
    expect(b.store.state).toEqual({ a: 0, b: 1 })
    expect(storage.setItem).toHaveBeenCalledTimes(1)
  })

  test('do not write back what one of them cleared, until an edit', async () => {
    const { storage, a, b, states } = await twoTabs({ a: 0, b: 0 })
    b.store.update({ b: 1 })
    await settle()
    await a.saved.clear()
    await settle(() => new StorageEvent('storage', { key: null }))
    setVisibility('hidden')
    await wait(1000)
    expect([storage.texts.size, b.store.state]).toEqual([0, { a: 0, b: 1 }])
    b.store.update({ a: 1 })
    await settle()
    expect(states()).toEqual(thrice({ a: 1, b: 1 }))
  })

  test('do not bring back cleared data when the clear went unheard', async () => {
    const { a, b, states } = await twoTabs({ secret: '', n: 0 })
    b.store.update({ secret: 'x' })
    await settle()
    a.store.reset()
    await a.saved.clear()
    a.store.update({ n: 1 })
    await a.saved.flush()
    await settle()
    expect(states()).toEqual(thrice({ secret: '', n: 1 }))
  })

  test("do not write in turn when each refuses the other's data", async () => {
    const { storage, a, b } = await twoTabs({ n: 0 }, { validate: () => false })
    a.store.update({ n: 1 })
    await settle()
    expect(storage.setItem).toHaveBeenCalledTimes(1)
    expect(b.saved.status.state).toMatchObject({ unsaved: true, error: { code: 'INVALID_DATA' } })
    const text = storage.texts.get('app')
    await b.saved.flush()
    expect([storage.texts.get('app:backup'), reloaded({}, storage)]).toEqual([text, { n: 0 }])
  })
})

test('a stopped tab no longer listens', async () => {
  const storage = storageWith({ n: 1 })
  open({ n: 0 }, storage).saved.stop()
  storage.getItem.mockClear()
  await settle()
  expect(storage.getItem).not.toHaveBeenCalled()
})
