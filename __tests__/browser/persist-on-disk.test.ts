import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()

// The functions given to `evaluate` run in the page, where `store` and `saved` are globals.
const ready = (page) => page.evaluate(() => saved.ready).then(() => page)
const reload = (page) => page.reload().then(() => ready(page))
const urlOf = (kind, query = '') => testPage(`saving.html?storage=${kind}&${query}`)
const digest = (page) => page.evaluate(() => digestOf(store.state))
const save = (page, id) => page.evaluate((each) => (add(each), saved.flush()), id)
const idsOf = (page) => page.evaluate(() => ids())

/** A tab of the app, in which `prepare` has run first. What the app logs as errors is in `logged`. */
async function openPrepared(kind, prepare) {
  const page = await open(testPage('blank.html'))
  await page.addInitScript(() => {
    window.logged = []
    console.error = (error) => logged.push(error.code)
  })
  await page.addInitScript(prepare ?? '')
  await page.goto(urlOf(kind))
  return ready(page)
}

describe.each([
  ['localStorage', 4e6],
  ['IndexedDB', 236e3],
  ['IndexedDB', 10e6],
])('in %s, %d bytes that do not compress', (kind, bytes) => {
  test('are loaded after a reload, saved again, and followed by another tab', async () => {
    const page = await ready(await open(urlOf(kind)))
    await page.evaluate((size) => store.update({ rows: randomRows(size) }) && saved.flush(), bytes)
    const first = await digest(page)
    expect(await digest(await reload(page))).toBe(first)

    const other = await ready(await open(urlOf(kind)))
    await save(page, 'last')
    await other.waitForFunction(() => store.state.rows.at(-1)?.id === 'last')
    const second = await digest(page)
    expect([await digest(other), await digest(await reload(page))]).toEqual([second, second])
    expect(await page.evaluate(() => saved.status.state)).toEqual({
      phase: 'ready',
      unsaved: false,
    })
  })
})

test('an edit just before a reload is saved, also if saving was then stopped', async () => {
  const page = await ready(await open(urlOf('IndexedDB', 'throttle=600000')))
  await page.evaluate(() => store.update({ rows: randomRows(30e3) }) && saved.flush())
  // Another tab has the lock, so the write that `stop` starts is still waiting.
  const other = await open(testPage('blank.html'))
  await other.evaluate(
    () =>
      new Promise((held) => navigator.locks.request('truth-store:app', () => new Promise(held))),
  )
  await page.evaluate(() => (add('last'), saved.stop()))
  expect(await idsOf(await reload(page))).toContain('last')
})

test('a write starts when a navigation begins, and saving goes on if the page stays', async () => {
  const page = await ready(await open(urlOf('IndexedDB', 'throttle=600000')))
  await page.evaluate(() => store.update({ rows: randomRows(236e3) }) && saved.flush())
  const other = await ready(await open(urlOf('IndexedDB')))
  await page.route('**/nowhere', (route) => route.fulfill({ status: 204 }))
  for (const id of ['a', 'b']) {
    await page.evaluate((each) => (add(each), void location.assign('/nowhere')), id)
    await other.waitForFunction((each) => ids().includes(each), id)
    await page.waitForFunction(() => !saved.status.state.unsaved)
  }
  expect(await digest(other)).toBe(await digest(page))
})

test('a full localStorage is logged once, however often it is tried', async () => {
  const page = await openPrepared('localStorage')
  await page.evaluate(async () => {
    store.update({ rows: randomRows(6e6) })
    for (const id of [1, 2, 3]) await (add(id), saved.flush()).catch(() => {})
  })
  expect(await page.evaluate(() => logged)).toEqual(['WRITE_FAILED'])
})

test.each(['localStorage', 'IndexedDB'])(
  '%s is used although no BroadcastChannel can be made',
  async (kind) => {
    const page = await openPrepared(kind, () => {
      window.BroadcastChannel = function () {
        throw new DOMException('The operation is insecure.', 'SecurityError')
      }
    })
    await save(page, 'a')
    expect(await page.evaluate(() => logged)).toEqual([])
    expect(await idsOf(await reload(page))).toEqual(['a'])
  },
)

test('a database of the same name that has no place for texts gains one, and keeps its own', async () => {
  const page = await open(testPage('blank.html'))
  await page.evaluate(async () => {
    const request = indexedDB.open('truth-store', 3)
    request.onupgradeneeded = () => request.result.createObjectStore('theirs').put('kept', 'key')
    await new Promise((resolve) => (request.onsuccess = resolve))
    request.result.close()
  })
  const tabs = await Promise.all([1, 2].map(() => open(urlOf('IndexedDB')).then(ready)))
  await save(tabs[0], 'a')
  await save(tabs[1], 'b')
  expect(await idsOf(await reload(tabs[0]))).toEqual(['a', 'b'])
  const theirs = await page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((done) => (request.onsuccess = () => done(request.result)))
    const database = await resultOf(indexedDB.open('truth-store'))
    return resultOf(database.transaction('theirs').objectStore('theirs').get('key'))
  })
  expect(theirs).toBe('kept')
})

test('a connection that aborts with UnknownError, as a lost one does in Safari, is replaced', async () => {
  const page = await openPrepared('IndexedDB')
  await save(page, 'before')
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype
    const connections = []
    IDBDatabase.prototype.transaction = function (...args) {
      const made = transaction.apply(this, args)
      connections.push(this)
      if (this !== connections[0]) return made
      queueMicrotask(() => made.abort())
      return Object.defineProperties(made, {
        commit: { value() {} },
        error: { value: new DOMException('Connection lost.', 'UnknownError') },
      })
    }
    add('after')
  })
  await page.waitForFunction(() => !saved.status.state.unsaved)
  expect(await page.evaluate(() => logged)).toEqual(['READ_FAILED'])
  expect(await idsOf(await reload(page))).toEqual(['after', 'before'])
})

test('a database that fails to open for a while is reported, and not taken for blocked', async () => {
  const page = await openPrepared('IndexedDB', () => {
    indexedDB.open = () => {
      const request = { error: new DOMException('Internal error.', 'UnknownError') }
      setTimeout(() => request.onerror())
      return request
    }
  })
  expect(await page.evaluate(() => saved.status.state.phase)).toBe('failed')
  await page.evaluate(() => (add('a'), delete indexedDB.open))
  await page.waitForFunction(() => !saved.status.state.unsaved)
  expect(await page.evaluate(() => logged)).toEqual(['READ_FAILED'])
  expect(await idsOf(await ready(await open(urlOf('IndexedDB'))))).toEqual(['a'])
})
