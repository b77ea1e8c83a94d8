/** @jest-environment jsdom */
import { bothKinds, memoryStorage, open, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

const INITIAL = { rows: [] }
const add = ({ store }, id) => store.update((s) => s.rows.push({ id }))
const idsIn = (storage) =>
  reloaded(INITIAL, storage)
    .rows.map(({ id }) => id)
    .sort()

async function settle() {
  for (let round = 0; round < 3; round++) {
    window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
    await wait(200)
  }
}

describe.each(bothKinds)('on a %s storage', (_, wrap) => {
  let storage, a, b
  beforeEach(async () => {
    storage = memoryStorage()
    a = open(INITIAL, wrap(storage))
    b = open(INITIAL, wrap(storage))
    add(a, 'old')
    await wait(100)
    await settle()
  })

  /** Each tab adds a row and stops, and the second has not read what the first wrote. */
  async function stopTogether(beforeStop = () => {}) {
    const text = storage.texts.get('app')
    add(a, 'a')
    await beforeStop()
    a.saved.stop()
    a.store.reset()
    await wait(0)
    storage.getItem.mockReturnValueOnce(text)
    add(b, 'b')
    b.saved.stop()
    await wait(0)
    expect(storage.texts.get('app')).not.toContain('"a"')
  }

  test.each([
    ['by stop', undefined],
    ['just before stop', () => a.saved.flush()],
  ])('a write made %s is made again if another tab writes over it', async (_, beforeStop) => {
    await stopTogether(beforeStop)
    add(a, 'after stop')
    await settle()
    expect(idsIn(storage)).toEqual(['a', 'b', 'old'])
    expect([a.store.state.rows, a.codes, b.codes]).toEqual([[{ id: 'after stop' }], [], []])
  })

  test('a stopped tab listens for no more than 5 s', async () => {
    await stopTogether()
    await wait(5000)
    storage.getItem.mockClear()
    await settle()
    expect([storage.getItem.mock.calls, jest.getTimerCount()]).toEqual([[], 0])
  })

  test('a stopped tab does not bring back what another has cleared', async () => {
    await stopTogether()
    await b.saved.clear()
    await settle()
    expect(storage.texts.size).toBe(0)
  })

  test('a page that empties the storage and starts anew does not get the old rows back', async () => {
    await stopTogether()
    storage.texts.clear()
    add(open(INITIAL, wrap(storage)), 'new')
    await wait(100)
    await settle()
    expect(idsIn(storage)).toEqual(['new'])
  })

  test('a stopped tab reports it if its write cannot be made again', async () => {
    await stopTogether()
    storage.broken.add('setItem')
    await settle()
    expect(a.saved.status.state.error.message).toContain('stop() gave up')
  })

  test('stop logs that it gave up on unsaved edits, and flush can still save them', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    const tab = open(INITIAL, wrap(storage), { onError: undefined })
    storage.broken.add('setItem')
    add(tab, 'last')
    await wait(300)
    tab.saved.stop()
    tab.store.reset()
    await wait(0)
    const [[first], [second], ...rest] = logged.mock.calls
    expect([first.message, second.message, second.cause.message, rest]).toEqual([
      expect.stringContaining('It is retried'),
      expect.stringContaining('stop() gave up on unsaved edits to "app" (WRITE_FAILED)'),
      first.message,
      [],
    ])
    storage.broken.clear()
    await tab.saved.flush()
    expect(idsIn(storage)).toEqual(['last', 'old'])
  })

  test.each([
    ['gives up on an edit', true, 'stop() gave up on unsaved edits to "app" (NEWER_VERSION)'],
    ['adds nothing if there was no edit', false, 'has version 3'],
  ])('after a failed load, stop %s', async (_, isEdited, message) => {
    const tab = open(INITIAL, wrap(memoryStorage({ app: '{"state":{},"version":3}' })))
    await tab.saved.ready
    if (isEdited) add(tab, 'last')
    tab.saved.stop()
    await wait(0)
    expect(tab.saved.status.state.error.message).toContain(message)
    expect(tab.codes).toEqual(Array(isEdited ? 2 : 1).fill('NEWER_VERSION'))
  })

  test('an edit made before ready is saved once flush has resolved', async () => {
    const tab = open(INITIAL, wrap(storage))
    add(tab, 'early')
    await tab.saved.flush()
    expect(idsIn(storage)).toEqual(['early', 'old'])
  })
})
