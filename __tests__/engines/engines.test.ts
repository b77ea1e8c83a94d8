import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { eventually } from '../../scripts/eventually'
import { driveChromium, driveFirefox } from '../../scripts/puppeteer'
import { driveWebKit, showInWebKit } from '../../scripts/webkit'

const ENGINES = { Chromium: driveChromium, Firefox: driveFirefox, WebKit: driveWebKit }
const STORAGES = [
  // WebKit's 5 MB of localStorage are bytes, of which a character may take two.
  ['localStorage', 2e6],
  ['IndexedDB', 10e6],
]

const profiles = []
const newProfile = () => profiles[profiles.push(mkdtempSync(join(tmpdir(), 'truth-store-'))) - 1]
afterAll(() => profiles.forEach((folder) => rmSync(folder, { recursive: true, maxRetries: 10 })))

// The functions given to `evaluate` run in the page, where `store` and `saved` are globals.
const expectSoon = (tab, read, value) =>
  eventually(async () => expect(await tab.evaluate(read)).toEqual(value))
const shownText = () => document.getElementById('root').textContent

describe.each(Object.entries(ENGINES))('%s', (engine, drive) => {
  let browser
  const tabs = []
  beforeAll(async () => (browser = await drive(newProfile())))
  afterAll(() => browser?.close())
  afterEach(async () => {
    let complaints = ''
    for (const tab of tabs.splice(0)) {
      complaints += await tab.evaluate(() => sessionStorage.complaints)
      await tab.evaluate(() => window.saved && (saved.stop(), saved.clear()))
      await tab.close()
    }
    expect(complaints).toBe('')
  })

  async function open(page) {
    const tab = await browser.open(process.env.ENGINE_PAGES_URL + page)
    tabs.push(tab)
    return tab
  }

  test("the README's app finishes a to-do", async () => {
    const tab = await open('readme.html')
    await expectSoon(tab, shownText, 'Read on1 left')
    await tab.click('button')
    await expectSoon(tab, shownText, '✓0 left')
  })

  test('a small app runs every selector, and never on a proxy', async () => {
    const tab = await open('idle.html?20')
    await expectSoon(tab, () => document.querySelector('p')?.textContent, '20 left')
    for (let at = 0; at < 5; at++) {
      expect(await tab.evaluate((at) => finish(at), at)).toBeGreaterThanOrEqual(20)
    }
    await tab.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)))
    expect(await tab.evaluate(() => recorded.size)).toBe(0)
  })

  test('after some edits among 10,000 rows, an edit runs only a few selectors', async () => {
    const tab = await open('idle.html?10000')
    await expectSoon(tab, () => document.querySelector('p')?.textContent, '10000 left')
    let edits = 0
    await eventually(async () => {
      expect(await tab.evaluate((at) => finish(at), edits++)).toBeLessThanOrEqual(100)
    })
    await expectSoon(tab, () => document.querySelector('p').textContent, `${10_000 - edits} left`)
  })

  describe.each(['selectors.html', 'selectors.html?shim'])('in %s', (page) => {
    async function openRecorded() {
      const tab = await open(page)
      await expectSoon(tab, () => window.isRecorded?.(), true)
      return tab
    }

    test('a selector that reads its store or a shared object is right within the update', async () => {
      const tab = await openRecorded()
      expect(await tab.evaluate(() => [1, 2, 3].map(addItem))).toEqual(['1', '2', '3'])
      expect(await tab.evaluate(() => recolour())).toBe('false false false')
    })

    test('one that reads a variable is late once, in hooks, connect, Vue, a lens and watch', async () => {
      const tab = await openRecorded()
      expect(await tab.evaluate(() => point(1))).toBe('aaaaa')
      await expectSoon(tab, () => pointedAt(), 'bbbbb')
      expect(await tab.evaluate(() => commits)).toBe(1)
      expect(await tab.evaluate(() => point(0))).toBe('aaaaa')
    })
  })

  test('rows are frozen, and so is a long list except in WebKit, where all else works alike', async () => {
    const tab = await open('long-list.html')
    await expectSoon(tab, () => window.found, {
      frozen: { long: engine !== 'WebKit', short: true, row: true, state: true },
      undone: 'Task 7',
      reloaded: 'Edited',
      keptByReconcile: true,
    })
  })

  test('a form shows its errors, focuses the first, and submits what was typed', async () => {
    const tab = await open('form.html')
    await expectSoon(tab, shownText, 'Send')
    await tab.click('button')
    await expectSoon(tab, shownText, 'Who are you?Send')
    await expectSoon(tab, () => document.activeElement.name, 'email')
    await tab.type('[name=email]', 'ann@example.com')
    await tab.type('[name=age]', '30.5')
    await tab.click('[name=agreed]')
    await tab.click('button')
    await expectSoon(tab, () => window.submitted, {
      email: 'ann@example.com',
      age: 30.5,
      agreed: true,
    })
  })

  test('Set operations are right on drafts, and a dead draft is refused', async () => {
    const tab = await open('drafts.html')
    await expectSoon(tab, () => typeof window.createStore, 'function')
    const found = await tab.evaluate(() => {
      const store = createStore({ tags: new Set([1, 2]), row: { list: [] } })
      let old
      const { tags, rest } = store.update((s) => {
        s.rest = new Set([1, 2, 3, 4]).difference(s.tags)
        s.tags = s.tags.union(new Set([3]))
        old = { ...s.row }
      })
      try {
        store.update((s) => (s.row = old))
      } catch {
        return { tags: [...tags], rest: [...rest], list: store.state.row.list }
      }
    })
    expect(found).toEqual({ tags: [1, 2, 3], rest: [3, 4], list: [] })
  })

  test("with the docs' recipe, two tabs switch users together and keep their carts apart", async () => {
    const [here, there] = [await open('account.html'), await open('account.html')]
    const cart = () => account.store.state.cart.map(({ id }) => id)
    const buy = (tab, id) => tab.evaluate((id) => void account.store.update({ cart: [{ id }] }), id)
    async function signIn(user, expected) {
      await here.evaluate((id) => account.signIn(id), user)
      for (const tab of [here, there]) await expectSoon(tab, cart, expected)
    }
    await buy(there, 'map')
    await signIn('ann', [])
    await buy(there, 'tea')
    await signIn('bo', [])
    await there.evaluate(() => void account.history.undo())
    await buy(here, 'jam')
    await expectSoon(there, cart, ['jam'])
    await signIn('ann', ['tea'])
    await here.evaluate(() => account.signOut())
    await expectSoon(there, cart, ['map'])
  })

  test('signing out keeps the last edit of both tabs, although they write together', async () => {
    const [here, there] = [await open('account.html'), await open('account.html')]
    for (const user of ['cy', 'di', 'ed']) {
      await here.evaluate((id) => account.signIn(id), user)
      await expectSoon(there, () => account.user, user)
      // The edit is made as the news arrives, so it is unsaved however slow the driver is.
      await there.evaluate(() => {
        window.beforeFollow = () => account.store.update((s) => s.cart.push({ id: 'there' }))
      })
      await here.evaluate(() => {
        account.store.update((s) => s.cart.push({ id: 'here' }))
        account.signOut()
      })
      await eventually(async () => {
        const text = await here.evaluate((id) => localStorage.getItem(`cart:${id}`), user)
        expect(text.match(/t?here/g).sort()).toEqual(['here', 'there'])
      })
    }
  })

  describe.each(STORAGES)('in %s', (kind, bytes) => {
    const loaded = async (tab) => {
      await expectSoon(tab, () => window.saved?.status.state.phase, 'ready')
      return tab
    }
    const openApp = (query = '') => open(`saving.html?storage=${kind}&${query}`).then(loaded)
    const digest = () => digestOf(store.state)

    const fill = (tab, size) =>
      tab.evaluate((each) => store.update({ rows: randomRows(each) }) && saved.flush(), size)
    async function expectSameAfterReload(tab) {
      const before = await tab.evaluate(digest)
      await tab.reload()
      await expectSoon(await loaded(tab), digest, before)
    }

    test(`an edit just before a reload survives it, and so do ${bytes / 1e6} MB`, async () => {
      const tab = await openApp('throttle=600000')
      await fill(tab, 30e3)
      await tab.evaluate(() => add('last'))
      await expectSameAfterReload(tab)
      await fill(tab, bytes)
      await expectSameAfterReload(tab)
    })

    test("two tabs keep each other's rows", async () => {
      const both = [await openApp(), await openApp()]
      await fill(both[0], 236e3)
      const ids = ['a', 'b', 'c', 'd', 'e', 'f']
      for (const [at, id] of ids.entries()) await both[at % 2].evaluate((each) => add(each), id)
      for (const tab of both) {
        await expectSoon(tab, () => window.ids().filter((id) => id.length === 1), ids)
      }
      const fresh = await openApp()
      await eventually(async () => {
        const expected = await fresh.evaluate(digest)
        for (const tab of both) expect(await tab.evaluate(digest)).toBe(expected)
      })
    })
  })
})

// Under its driver WebKit keeps the storages in memory, so here the page does the steps by itself.
test.each(STORAGES)('WebKit on a profile on disk has %s after a reload', async (kind, bytes) => {
  let result
  const server = createServer(async (request, response) => {
    result = await json(request)
    response.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const report = `http://127.0.0.1:${server.address().port}`
  const query = new URLSearchParams({ storage: kind, bytes, report })
  const profile = newProfile()
  let close
  try {
    close = showInWebKit(profile, `${process.env.ENGINE_PAGES_URL}saving.html?${query}`)
    await eventually(() => expect(result).toBeDefined())
    expect(result).toEqual({ saved: expect.any(String), loaded: result.saved, complaints: '' })
    await eventually(() => expect(bytesIn(profile)).toBeGreaterThan(bytes))
  } finally {
    await close?.()
    server.close()
  }
})

function bytesIn(folder) {
  const sizeOf = (file) => statSync(join(folder, file)).size
  return readdirSync(folder, { recursive: true }).reduce((sum, file) => sum + sizeOf(file), 0)
}
