import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { captureWarnings, inProduction } from '../support/helpers'
import { bothKinds, memoryStorage, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

const INITIAL = { theme: 'light', rows: [] }

/** A store in which Ann has saved a row. A warning that a test does not capture fails it. */
async function annsStore(wrap = (storage) => storage) {
  const storage = memoryStorage()
  const store = createStore(INITIAL)
  const history = createHistory(store)
  const start = (key, target = store) => persist(target, { key, storage: wrap(storage) })
  const add = (id) => store.update((s) => s.rows.push({ id }))
  const idsUnder = (key) => reloaded(INITIAL, storage, { key }).rows.map(({ id }) => id)
  const ann = start('ann')
  await ann.ready
  add('tea')
  await ann.flush()
  return { store, history, ann, start, add, idsUnder }
}

describe.each(bothKinds)('on a %s storage', (_, wrap) => {
  test('data that stays in the store goes under the next key, with one warning', async () => {
    const warn = captureWarnings()
    const { ann, start, add, idsUnder } = await annsStore(wrap)
    ann.stop()
    await start('bo').ready
    add('jam')
    await wait(100)
    expect([idsUnder('ann'), idsUnder('bo')]).toEqual([['tea'], ['tea', 'jam']])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/still holds.*"ann".*"bo".*reset/)]])
  })

  test('data that an undo brings back after a reset does too', async () => {
    const warn = captureWarnings()
    const { store, history, ann, start, idsUnder } = await annsStore(wrap)
    ann.stop()
    store.reset()
    await start('bo').ready
    expect(warn).not.toHaveBeenCalled()
    for (const step of [history.undo, history.redo, history.undo]) step()
    await wait(100)
    expect(idsUnder('bo')).toEqual(['tea'])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/undo.*"ann".*"bo".*history.clear/)]])
  })

  test.each([
    ['by itself', (_store, edit, change) => (edit(), change())],
    ['in a batch', (store, edit, change) => store.batch(() => (edit(), change()))],
    [
      'in a listener',
      (store, edit, change) => {
        const end = store.subscribe(() => (end(), edit(), change()))
        store.update({ theme: 'dark' })
      },
    ],
  ])('a stop, a reset and a new key %s leave each user their own rows', async (_, run) => {
    const { store, history, ann, start, add, idsUnder } = await annsStore(wrap)
    function changeUser() {
      ann.stop()
      store.reset()
      history.clear()
      start('bo')
    }
    run(store, () => add('milk'), changeUser)
    await wait(100)
    history.undo()
    add('jam')
    await wait(100)
    expect([idsUnder('ann'), idsUnder('bo')]).toEqual([['tea', 'milk'], ['jam']])
  })
})

test('a lens that is made anew for the next key is warned of too', () => {
  const warn = captureWarnings()
  const [store, storage] = [createStore(INITIAL), memoryStorage()]
  for (const key of ['ann', 'bo']) {
    const saved = persist(store.storeFor(['rows']), { key, storage })
    store.update((s) => s.rows.push({ id: key }))
    saved.stop()
  }
  expect(warn).toHaveBeenCalledTimes(1)
})

describe('nothing is said', () => {
  let warn
  beforeEach(() => void (warn = captureWarnings()))

  test('when the same key is taken up again, or another part of the state is saved', async () => {
    const { store, ann, start } = await annsStore()
    ann.stop()
    start('ann').stop()
    start('theme', store.storeFor(['theme']))
    expect(warn).not.toHaveBeenCalled()
  })

  test('when the next user undoes and redoes an edit like one of the last', async () => {
    const { store, history, ann, start, add } = await annsStore()
    ann.stop()
    store.reset()
    history.clear()
    start('bo')
    add('tea')
    history.undo()
    history.redo()
    expect(warn).not.toHaveBeenCalled()
  })

  describe('in production', () => {
    inProduction()
    test('where the data is carried over all the same', async () => {
      const { ann, start, idsUnder } = await annsStore()
      ann.stop()
      await start('bo').flush()
      expect([idsUnder('bo'), warn.mock.calls]).toEqual([['tea'], []])
    })
  })
})
