// An engine has `drive(profile)`, which gives a browser whose tabs a test can work, and
// `show(profile, url)`, which only opens a page.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { eventually } from './eventually'
import { chromium, firefox } from './puppeteer'
import { webkit } from './webkit'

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

describe.each(Object.entries({ Chromium: chromium, Firefox: firefox, WebKit: webkit }))(
  '%s',
  (_, engine) => {
    describe('under a driver', () => {
      let browser
      const tabs = []
      beforeAll(async () => (browser = await engine.drive(newProfile())))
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

      test('after the page was idle, the first edit runs only a few of 500 selectors', async () => {
        const tab = await open('idle.html')
        const footer = () => document.querySelector('p')?.textContent
        await expectSoon(tab, footer, '500 left')
        const countRuns = () => tab.evaluate(() => runs)
        let before
        do {
          before = await countRuns()
          await sleep(1000)
        } while ((await countRuns()) > before)

        await tab.click('button:nth-of-type(7)')
        await expectSoon(tab, footer, '499 left')
        const runs = (await countRuns()) - before
        expect(runs).toBeGreaterThan(0)
        expect(runs).toBeLessThanOrEqual(10)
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

      describe.each(STORAGES)('in %s', (kind, bytes) => {
        const loaded = async (tab) => {
          await expectSoon(tab, () => window.saved?.status.state.phase, 'ready')
          return tab
        }
        const openApp = (query = '') => open(`saving.html?storage=${kind}&${query}`).then(loaded)
        const digest = () => digestOf(store.state)

        test(`${bytes / 1e6} MB survive a reload, and so does an edit just before one`, async () => {
          const tab = await openApp('throttle=600000')
          await tab.evaluate(
            (size) => store.update({ rows: randomRows(size) }) && saved.flush(),
            bytes,
          )
          for (const edit of [() => {}, () => add('last')]) {
            await tab.evaluate(edit)
            const before = await tab.evaluate(digest)
            await tab.reload()
            await expectSoon(await loaded(tab), digest, before)
          }
        })

        test("two tabs keep each other's rows", async () => {
          const both = [await openApp(), await openApp()]
          await both[0].evaluate(() => store.update({ rows: randomRows(236e3) }) && saved.flush())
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

    test.each(STORAGES)('%s is there after the browser is restarted', async (kind, bytes) => {
      const profile = newProfile()
      const server = createServer().listen(0, '127.0.0.1')
      await once(server, 'listening')
      const report = `http://127.0.0.1:${server.address().port}`
      const url = `${process.env.ENGINE_PAGES_URL}saving.html?storage=${kind}&bytes=${bytes}&report=${report}`

      async function visit() {
        let result
        server.once('request', async (request, response) => {
          result = await json(request)
          response.end()
        })
        const browser = await engine.show(profile, url)
        try {
          await eventually(() => expect(result).toBeDefined())
          // A browser takes a moment to put localStorage on disk.
          await sleep(1000)
          return result
        } finally {
          await browser.close()
        }
      }
      try {
        const [first, second] = [await visit(), await visit()]
        expect(first.saved).not.toBe(first.loaded)
        expect([second.loaded, first.complaints + second.complaints]).toEqual([first.saved, ''])
      } finally {
        server.close()
      }
    })
  },
)
