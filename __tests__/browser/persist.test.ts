import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()

// The functions given to `evaluate` run in the page, where `store` and `saved` are globals.
const ready = (page) => page.evaluate(() => saved.ready).then(() => page)
const stateOf = (page) => page.evaluate(() => store.state)
const reload = (page) => page.reload().then(() => ready(page))
const until = (page, condition, argument) =>
  page.waitForFunction(condition, argument, { polling: 20 })
const save = (page, fields) => page.evaluate((each) => store.update(each) && saved.flush(), fields)

describe.each(['localStorage', 'IndexedDB'])('in %s', (kind) => {
  const openTab = (query = '') =>
    open(testPage(`persist.html?storage=${kind}&${query}`)).then(ready)

  test('rich values survive a reload', async () => {
    const page = await openTab()
    await page.evaluate(() => {
      const map = new Map([[new Date(5), new Set([2n ** 70n])]])
      store.update({ cells: { map, nan: NaN, none: undefined } })
      return saved.flush()
    })
    await reload(page)
    const found = await page.evaluate(() => {
      const { map, ...rest } = store.state.cells
      const [[date, set]] = map
      return [date.getTime(), set.has(2n ** 70n), Object.entries(rest).join(' '), phaseAtReturn]
    })
    const phase = kind === 'IndexedDB' ? 'loading' : 'ready'
    expect(found).toEqual([5, true, 'nan,NaN none,', phase])
  })

  test('an edit that is still throttled survives a reload, and the closing of its tab', async () => {
    const page = await openTab('throttle=600000')
    for (const text of ['one', 'two', 'three']) {
      await page.evaluate((value) => void store.update({ text: value }), text)
      expect((await stateOf(await reload(page))).text).toBe(text)
    }
    const other = await openTab()
    await page.evaluate(() => void store.update({ text: 'closed' }))
    await page.close({ runBeforeUnload: true })
    await until(other, () => store.state.text === 'closed')
  })

  test('an edit made at startup joins the saved list', async () => {
    await save(await openTab(), { list: ['saved'] })
    expect((await stateOf(await openTab('early'))).list).toEqual(['saved', 'early'])
  })

  test('corrupt text is backed up', async () => {
    const page = await openTab()
    await page.evaluate(() => (storage ?? localStorage).setItem('app', '{"text":'))
    await save(await reload(page), { text: 'new' })
    const found = await page.evaluate(async () => [
      errors,
      await (storage ?? localStorage).getItem('app:backup'),
    ])
    expect(found).toEqual([['CORRUPT_DATA SyntaxError'], '{"text":'])
  })

  test('two tabs that write as fast as they can lose nothing, and end up agreeing', async () => {
    const tabs = [await openTab(), await openTab()]
    const write = async ([name, startAt]) => {
      await new Promise((resolve) => setTimeout(resolve, startAt - Date.now()))
      for (let count = 0; count < 100; count++) {
        store.update((s) => {
          s.cells[`${name}.${count}`] = count
          s.list = [name]
        })
        await saved.flush()
        await new Promise((resolve) => setTimeout(resolve))
      }
    }
    const startAt = Date.now() + 300
    await Promise.all(tabs.map((tab, name) => tab.evaluate(write, [name, startAt])))
    for (const tab of tabs) await until(tab, () => Object.keys(store.state.cells).length === 200)

    await tabs[0].waitForTimeout(500)
    const fresh = await stateOf(await openTab())
    expect(await Promise.all(tabs.map(stateOf))).toEqual([fresh, fresh])
    expect(Object.keys(fresh.cells)).toHaveLength(200)
  })

  test('two tabs that add, edit and remove rows at once end up with the same, complete list', async () => {
    await save(await openTab(), { list: [{ id: 'shared' }] })
    const tabs = [await openTab(), await openTab()]
    const write = async ([name, startAt]) => {
      await new Promise((resolve) => setTimeout(resolve, startAt - Date.now()))
      for (let count = 0; count < 40; count++) {
        store.update((s) => {
          s.list.push({ id: `${name}.${count}` })
          s.list[0][name] = count
          if (count % 2) s.list = s.list.filter(({ id }) => id !== `${name}.${count - 1}`)
        })
        await saved.flush()
        await new Promise((resolve) => setTimeout(resolve))
      }
    }
    const startAt = Date.now() + 300
    await Promise.all(['a', 'b'].map((name, at) => tabs[at].evaluate(write, [name, startAt])))
    const isComplete = () =>
      store.state.list.length === 41 && store.state.list[0].a + store.state.list[0].b === 78
    for (const tab of tabs) await until(tab, isComplete)

    await tabs[0].waitForTimeout(500)
    const fresh = await stateOf(await openTab())
    expect(await Promise.all(tabs.map(stateOf))).toEqual([fresh, fresh])
    for (const name of ['a', 'b']) {
      const ids = fresh.list.map(({ id }) => id).filter((id) => id.startsWith(`${name}.`))
      expect(ids).toEqual(Array.from({ length: 20 }, (_, nth) => `${name}.${2 * nth + 1}`))
    }
    for (const tab of tabs) expect(await tab.evaluate(() => errors)).toEqual([])
  })

  test('a second store on the key, as after a hot reload, keeps the rows of the first', async () => {
    const page = await openTab()
    await page.evaluate(async () => {
      window.second = openSecond()
      await second.saved.ready
      store.update((s) => s.list.push({ id: 1 }))
      second.store.update((s) => s.list.push({ id: 2 }))
      await Promise.all([saved.flush(), second.saved.flush()])
    })
    await until(page, () => store.state.list.length + second.store.state.list.length === 4)
    expect((await stateOf(await reload(page))).list).toEqual([{ id: 1 }, { id: 2 }])
  })

  test('a newer tab makes an older one stop writing', async () => {
    const older = await openTab('version=1')
    const newer = await openTab('version=2')
    await save(newer, { text: 'newer' })
    await until(older, () => saved.status.state.phase === 'failed')
    await older.evaluate(() => void store.update({ text: 'older' }))
    await older.reload()
    expect((await stateOf(await reload(newer))).text).toBe('newer')
  })

  test('what one tab clears is not written back when another goes away', async () => {
    const tabs = [await openTab(), await openTab()]
    await save(tabs[0], { text: 'secret' })
    await until(tabs[1], () => store.state.text === 'secret')
    await tabs[0].evaluate(() => saved.clear())
    await tabs[1].waitForTimeout(300)
    expect((await stateOf(await reload(tabs[1]))).text).toBe('')
  })

  test('a full quota is reported, keeps the old data, and is retried', async () => {
    const page = await openTab()
    const setRoom = kind === 'IndexedDB' ? await limitOrigin(page) : fillLocalStorage(page)
    await setRoom(false)
    await page.evaluate(() => {
      // Random, since IndexedDB compresses.
      const text = Array.from({ length: 300_000 }, () => Math.random().toString(36)).join('')
      window.big = text.slice(0, 2_000_000)
    })
    await save(page, { text: 'old' })

    const failure = await page.evaluate(() => {
      store.update({ text: big })
      return saved.flush().catch(() => [errors[0], saved.status.state.unsaved])
    })
    expect(failure).toEqual(['WRITE_FAILED QuotaExceededError', true])
    expect((await stateOf(await openTab())).text).toBe('old')

    await setRoom(true)
    await until(page, () => !saved.status.state.unsaved)
    expect(await (await reload(page)).evaluate(() => store.state.text.length)).toBe(2_000_000)
  })

  test('a frame that may not use it works in memory', async () => {
    const page = await openTab()
    // The frame's origin is opaque, so its script is a cross-origin request.
    await page.route('**/*.js', async (route) => {
      const response = await route.fetch()
      const headers = { ...response.headers(), 'access-control-allow-origin': '*' }
      await route.fulfill({ response, headers })
    })
    await page.evaluate(async () => {
      const frame = document.createElement('iframe')
      Object.assign(frame, { sandbox: 'allow-scripts', src: location.href })
      await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve))
    })
    const frame = await ready(page.frames()[1])
    await save(frame, { text: 'framed' })
    const found = await frame.evaluate(() => [store.state.text, saved.status.state, errors])
    expect(found).toEqual(['framed', { phase: 'ready', unsaved: true }, []])
  })
})

function fillLocalStorage(page) {
  return (hasRoom) =>
    page.evaluate((size) => localStorage.setItem('filler', 'x'.repeat(size)), hasRoom ? 0 : 5e6)
}

async function limitOrigin(page) {
  const session = await page.context().newCDPSession(page)
  const { origin } = new URL(page.url())
  return (hasRoom) =>
    session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: hasRoom ? 1e9 : 500_000 })
}

test('IndexedDB is opened again after its database was deleted', async () => {
  const page = await ready(await open(testPage('persist.html?storage=IndexedDB')))
  await save(page, { text: 'before' })
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.deleteDatabase('truth-store').onsuccess = resolve)),
  )
  await save(page, { list: ['after'] })
  expect(await stateOf(await reload(page))).toMatchObject({ text: 'before', list: ['after'] })
})
