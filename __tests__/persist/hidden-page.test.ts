/** @jest-environment jsdom */
import { bothKinds, memoryStorage, open, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

const setVisibility = (state) =>
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state)

describe.each(bothKinds)('on a %s storage', (_, wrap) => {
  test('a hidden page writes a burst of edits at once and as one, until it is shown', async () => {
    const storage = memoryStorage()
    const { store, saved } = open({ n: 0 }, wrap(storage))
    await saved.ready
    setVisibility('hidden')
    for (const n of [1, 2, 3]) store.update({ n })
    await wait(0)
    expect([reloaded({}, storage), storage.setItem.mock.calls.length]).toEqual([{ n: 3 }, 1])

    setVisibility('visible')
    store.update({ n: 4 })
    await wait(99)
    expect(storage.setItem).toHaveBeenCalledTimes(1)
  })
})

test('a hidden page that answers each write with an edit still gets to its timers', async () => {
  setVisibility('hidden')
  const { store, saved } = open({ n: 0 }, memoryStorage())
  const edit = () => store.state.n < 5000 && store.update((s) => s.n++)
  const end = saved.status.subscribe(({ unsaved }) => unsaved || edit())
  edit()
  await wait(0)
  end()
  expect(store.state.n).toBeGreaterThan(1)
  expect(store.state.n).toBeLessThan(5000)
})

test('beforeunload is listened to only while something is unsaved', async () => {
  const [add, remove] = ['add', 'remove'].map((verb) => jest.spyOn(window, `${verb}EventListener`))
  const { store } = open({ n: 0 }, memoryStorage())
  const call = ['beforeunload', expect.any(Function)]
  expect(add.mock.calls.map(([type]) => type)).not.toContain('beforeunload')
  remove.mockClear()
  store.update({ n: 1 })
  expect(add).toHaveBeenLastCalledWith(...call, { once: true })
  await wait(100)
  expect(remove.mock.calls).toEqual([call])
})
