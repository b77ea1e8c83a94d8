import { spawnSync } from 'node:child_process'
import { createStore } from 'truth-store'
import { persist } from 'truth-store/persist'
import {
  bothKinds,
  gated,
  memoryStorage,
  open,
  reloaded,
  storageWith,
  wait,
  withFakeTime,
} from './storages'

withFakeTime()

test('a stream of edits is written once per throttleMs', async () => {
  const storage = memoryStorage()
  const { store, saved } = open({ n: 0 }, storage, { throttleMs: 500 })
  for (let count = 0; count < 20; count++) {
    store.update((s) => s.n++)
    expect(saved.status.state.unsaved).toBe(true)
    await wait(50)
  }
  expect(storage.setItem).toHaveBeenCalledTimes(2)
  expect([reloaded({}, storage), saved.status.state.unsaved]).toEqual([{ n: 20 }, false])
})

test('nothing is written while the picked part is the same', async () => {
  const storage = memoryStorage()
  const pick = (s) => ({ list: s.list.filter(Boolean) })
  const { store, saved } = open({ list: [1], open: false }, storage, { pick })
  store.update({ open: true, list: [1, 0] })
  expect(saved.status.state.unsaved).toBe(false)
  store.update({ list: [2] })
  store.update({ list: [1] })
  await wait(1000)
  expect(saved.status.state.unsaved).toBe(false)
  expect(storage.setItem).not.toHaveBeenCalled()
})

test.each([
  ['the order of a Set', new Set([1, 2]), new Set([2, 1])],
  ['a key set to undefined', { a: undefined }, { b: undefined }],
  ['a Date', new Date(1), new Date(2)],
  ['a byte', new Uint8Array([1]), new Uint8Array([2])],
  ['the order of items', [{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 1 }]],
])('a change of only %s is unsaved', (_, before, after) => {
  const { store, saved } = open({ value: before }, memoryStorage())
  store.update({ value: after })
  expect(saved.status.state.unsaved).toBe(true)
})

describe.each(bothKinds)('a failing %s storage', (_, wrap) => {
  async function failing(options) {
    const storage = memoryStorage()
    const opened = open({ n: 0 }, wrap(storage), options)
    await opened.saved.ready
    storage.broken.add('setItem')
    opened.store.update({ n: 1 })
    return { storage, ...opened }
  }

  test('goes to onError, status and flush, and retry writes at once', async () => {
    const { storage, saved, codes } = await failing()
    const error = await saved.flush().catch((thrown) => thrown)
    expect([codes, error.cause.message]).toEqual([['WRITE_FAILED'], 'setItem is broken'])
    expect(saved.status.state).toEqual({ phase: 'ready', unsaved: true, error })
    storage.broken.clear()
    saved.retry()
    await wait(0)
    expect(reloaded({}, storage)).toEqual({ n: 1 })
    expect(saved.status.state).toStrictEqual({ phase: 'ready', unsaved: false })
  })

  test('is tried ever less often, but at least once a minute', async () => {
    const { storage } = await failing()
    await wait(100 + 500 + 1000 + 2000 + 4000)
    expect(storage.setItem).toHaveBeenCalledTimes(5)
    await wait(3_600_000)
    storage.broken.clear()
    await wait(60_000)
    expect(reloaded({}, storage)).toEqual({ n: 1 })
  })

  test('is not hammered by an onError that retries, nor stopped by one that throws', async () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const onError = () => {
      saved.retry()
      throw new Error('onError')
    }
    const { storage, saved } = await failing({ onError })
    await wait(600)
    expect(storage.setItem).toHaveBeenCalledTimes(2)
    storage.broken.clear()
  })

  test('that fails after it has written does not undo a later edit', async () => {
    const { storage, store, saved } = await failing()
    storage.broken.clear()
    storage.setItem.mockImplementationOnce((key, text) => {
      storage.texts.set(key, text)
      throw new Error('timed out')
    })
    await expect(saved.flush()).rejects.toThrow('timed out')
    store.update({ n: 0 })
    await saved.flush()
    expect([store.state, reloaded({}, storage)]).toEqual([{ n: 0 }, { n: 0 }])
  })
})

test('a Node script saves its last edit, and ends although another storage keeps failing', () => {
  const script = `
    import { createStore } from 'truth-store'
    import { persist } from 'truth-store/persist'
    const store = createStore({ n: 0 })
    for (const setItem of [() => console.log('written'), () => Promise.reject(new Error('full'))]) {
      persist(store, { key: 'app', storage: { getItem() {}, setItem, removeItem() {} } })
    }
    store.update({ n: 1 })`
  const { stdout, status } = spawnSync(
    process.execPath,
    ['--import', 'tsx', '--input-type=module', '--eval', script],
    { encoding: 'utf8', timeout: 50_000 },
  )
  expect([stdout, status]).toEqual(['written\n', 0])
}, 60_000)

/** A store whose write of `{ n: 1 }` has begun and not ended. */
async function midWrite() {
  const storage = memoryStorage()
  const gate = gated(storage)
  const opened = open({ n: 0 }, gate)
  await gate.drain()
  opened.store.update({ n: 1 })
  await wait(100)
  await gate.step()
  expect(gate.waiting.map((call) => call.name)).toEqual(['setItem'])
  return { storage, gate, ...opened }
}

test('a write waits for the one before, and flush for the write that has its edit', async () => {
  const { storage, gate, store, saved } = await midWrite()
  store.update({ n: 0 })
  const confirmed = saved.flush().then(() => reloaded({}, storage))
  await wait(60_000)
  expect(gate.waiting).toHaveLength(1)
  await gate.drain()
  expect(await confirmed).toEqual({ n: 0 })
})

test('flush inside a batch or a listener includes the edit just made', async () => {
  const storage = memoryStorage()
  const { store, saved } = open({ a: 0, b: 0 }, storage)
  let flushed
  store.batch(() => {
    store.update({ a: 1 })
    flushed = saved.flush()
  })
  await flushed
  expect(reloaded({}, storage)).toEqual({ a: 1, b: 0 })

  store.watch(
    (s) => s.a,
    () => {
      store.update({ b: 2 })
      flushed = saved.flush()
    },
  )
  store.update({ a: 2 })
  await flushed
  expect(reloaded({}, storage)).toEqual({ a: 2, b: 2 })
})

describe('clear', () => {
  test('cancels a pending write and leaves the store; the next edit saves it whole', async () => {
    const storage = storageWith({ a: 1, b: 0 })
    const { store, saved } = open({ a: 0, b: 0 }, storage)
    store.update({ b: 1 })
    await saved.clear()
    await wait(1000)
    await saved.flush()
    expect([storage.texts.size, saved.status.state.unsaved]).toEqual([0, false])
    store.update({ b: 2 })
    await wait(100)
    expect(reloaded({}, storage)).toEqual({ a: 1, b: 2 })
  })

  test('cancels an edit made in the same batch', async () => {
    const storage = storageWith({ n: 1 })
    const { store, saved } = open({ n: 0 }, storage)
    store.batch(() => {
      store.reset()
      void saved.clear()
    })
    await wait(1000)
    expect(storage.texts.size).toBe(0)
  })

  test.each([
    ['comes after a write that has begun', () => {}, {}],
    ['does not swallow an edit made after it', (store) => store.update({ n: 3 }), { n: 3 }],
  ])('%s', async (_, edit, expected) => {
    const { storage, gate, store, saved } = await midWrite()
    store.update({ n: 2 })
    void saved.clear()
    edit(store)
    for (let round = 0; round < 2; round++) {
      await wait(1000)
      await gate.drain()
    }
    expect(reloaded({}, storage)).toEqual(expected)
  })

  test('while loading keeps the data out of the store', async () => {
    const storage = storageWith({ n: 1 })
    const gate = gated(storage)
    const { store, saved } = open({ n: 0 }, gate)
    void saved.clear()
    await gate.drain()
    await saved.ready
    expect([store.state.n, storage.texts.size, saved.status.state.phase]).toEqual([0, 0, 'ready'])
  })

  test('is the way out of data that cannot be loaded', async () => {
    const storage = storageWith({ n: 1 }, { version: 9 })
    const { store, saved } = open({ n: 0 }, storage)
    await saved.clear()
    store.update({ n: 2 })
    await saved.flush()
    expect(reloaded({}, storage)).toEqual({ n: 2 })
  })

  test('rejects if it fails, and pending edits are then saved after all', async () => {
    const storage = storageWith({ n: 1 })
    const { store, saved } = open({ n: 0 }, storage)
    storage.broken.add('removeItem')
    store.update({ n: 2 })
    await expect(saved.clear()).rejects.toMatchObject({ code: 'WRITE_FAILED' })
    await wait(100)
    expect(reloaded({}, storage)).toEqual({ n: 2 })
  })
})

describe('stop', () => {
  test('writes what is unsaved, and nothing later', async () => {
    const storage = memoryStorage()
    const { store, saved } = open({ n: 0 }, storage)
    store.update({ n: 1 })
    saved.stop()
    store.update({ n: 2 })
    await saved.flush()
    expect([reloaded({}, storage), jest.getTimerCount()]).toEqual([{ n: 1 }, 0])
  })

  test('while loading leaves the store alone, and loses neither side', async () => {
    const storage = storageWith({ a: 1, b: 0 })
    const gate = gated(storage)
    const { store, saved } = open({ a: 0, b: 0 }, gate)
    store.update({ b: 1 })
    saved.stop()
    await gate.drain()
    expect(store.state).toEqual({ a: 0, b: 1 })
    expect(reloaded({}, storage)).toEqual({ a: 1, b: 1 })
  })
})

test('time travel is not saved by a pending write or a later edit, but undo is', async () => {
  const storage = memoryStorage()
  const { store, saved } = open({ a: 0, b: 0 }, storage)
  store.update({ a: 5 })
  store.batch(() => store.update({ a: 1 }), { origin: 'devtools' })
  await wait(100)
  expect(reloaded({}, storage)).toEqual({ a: 5, b: 0 })
  expect(saved.status.state.unsaved).toBe(false)

  store.batch(() => store.update({ b: 1 }), { origin: 'history' })
  await wait(100)
  expect(reloaded({}, storage)).toEqual({ a: 5, b: 1 })
  expect(store.state).toEqual({ a: 1, b: 1 })
})

describe('a lens', () => {
  test('saves and loads its own part, which may be a primitive', async () => {
    const storage = storageWith('dark')
    const store = createStore({ theme: 'light', n: 0 })
    persist(store.storeFor(['theme']), { key: 'app', storage })
    store.update({ n: 1 })
    await wait(100)
    expect(store.state).toEqual({ theme: 'dark', n: 1 })
    expect(storage.setItem).not.toHaveBeenCalled()
    store.update({ theme: undefined })
    await wait(100)
    expect(reloaded('light', storage)).toBeUndefined()
  })

  test('that loses its place keeps its saved data, and goes on when it is back', async () => {
    const storage = storageWith({ id: 1, text: 'saved' })
    const store = createStore({ list: [] })
    store.update({ list: [{ id: 1, text: '' }] })
    const lens = store.storeFor((s) => s.list.find((item) => item.id === 1))
    persist(lens, { key: 'app', storage })
    store.update({ list: [] })
    await wait(100)
    expect(reloaded({}, storage)).toEqual({ id: 1, text: 'saved' })
    store.update({ list: [{ id: 1 }] })
    await wait(100)
    expect(reloaded({}, storage)).toEqual({ id: 1 })
  })
})

test("stores on a server never follow each other, nor write over each other's fields", async () => {
  const storage = memoryStorage()
  const [first, second] = [1, 2].map(() => open({ a: 0, b: 0 }, storage).store)
  for (const edit of [() => first.update({ a: 1 }), () => second.update({ b: 1 })]) {
    edit()
    await wait(1000)
  }
  second.update({ b: 2 })
  await wait(1000)
  expect([first.state, second.state, reloaded({}, storage)]).toEqual([
    { a: 1, b: 0 },
    { a: 0, b: 2 },
    { a: 1, b: 2 },
  ])
})
