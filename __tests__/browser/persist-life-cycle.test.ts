// These need the whole of Chromium, and Puppeteer: Playwright keeps every page visible, and cannot
// follow one into the back/forward cache.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { launchWholeChromium } from '../../scripts/chromium'
import { testPage } from '../support/browser'

let browser, profile, complaints

function withProfile(preferences = {}) {
  beforeAll(async () => {
    profile = mkdtempSync(join(tmpdir(), 'truth-store-profile-'))
    mkdirSync(join(profile, 'Default'))
    writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(preferences))
    browser = await launchWholeChromium(profile)
  })
  afterAll(async () => {
    await browser.close()
    rmSync(profile, { recursive: true, maxRetries: 5 })
  })
}

beforeEach(() => void (complaints = []))
afterEach(async () => {
  const [first, ...others] = await browser.pages()
  for (const page of others) await page.close()
  const session = await first.createCDPSession()
  const { origin } = new URL(testPage(''))
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })
  expect(complaints).toEqual([])
})

// No timer of the app's fires during a test, so whatever is saved was saved at once.
const urlOf = (kind, name = '') => testPage(`saving.html?storage=${kind}&throttle=600000&${name}`)
const until = (page, condition, ...args) =>
  page.waitForFunction(condition, { polling: 50, timeout: 10_000 }, ...args)
const save = (page, id) => page.evaluate((each) => (add(each), saved.flush()), id)
const expectIds = (page, list) => until(page, (text) => `${ids()}` === text, `${list}`)

async function visit(page, url) {
  await page.goto(url)
  await page.evaluate(() => saved.ready)
  return page
}

/** A new tab in front. In the same window it hides the others. */
async function open(kind, type = 'tab') {
  const page = await browser.newPage({ type })
  page.on('pageerror', (error) => complaints.push(error.stack))
  page.on('console', (message) => {
    if (['warn', 'error'].includes(message.type())) complaints.push(message.text())
  })
  return visit(page, urlOf(kind))
}

async function setLifeCycle(page, state) {
  const session = await page.createCDPSession()
  await session.send('Page.setWebLifecycleState', { state })
}

describe('with the usual settings', () => {
  withProfile()

  describe.each(['localStorage', 'IndexedDB'])('in %s', (kind) => {
    test('a hidden page writes each edit at once', async () => {
      const page = await open(kind)
      await page.evaluate(() => document.addEventListener('visibilitychange', () => add('a')))
      const front = await open(kind)
      await expectIds(front, ['a'])
      await page.evaluate(() => add('b'))
      await expectIds(front, ['a', 'b'])
    })

    test.each(['visibilitychange', 'freeze'])(
      "an edit in the app's own %s handler is saved, though the page never runs again",
      async (type) => {
        const page = await open(kind)
        await page.evaluate((each) => document.addEventListener(each, () => add('a')), type)
        await setLifeCycle(page, 'frozen')
        await expectIds(await open(kind), ['a'])
      },
    )

    test.each([
      ['saved', () => (add('a'), saved.flush())],
      ['not yet saved', () => add('a')],
      ['made as it left', () => addEventListener('pagehide', () => add('a'), { once: true })],
    ])('Back restores a page whose edit was %s, and it catches up', async (_, edit) => {
      const page = await open(kind)
      await page.evaluate(() => void (window.isFirstVisit = true))
      await page.evaluate(edit)
      await visit(page, urlOf(kind, 'next'))
      await expectIds(page, ['a'])
      await save(page, 'b')
      await page.goBack()
      const blockers = () =>
        JSON.stringify(performance.getEntriesByType('navigation')[0].notRestoredReasons)
      expect([
        await page.evaluate(() => window.isFirstVisit),
        await page.evaluate(blockers),
      ]).toEqual([true, 'null'])
      await expectIds(page, ['a', 'b'])

      // It hears other tabs again, and they hear it.
      const other = await open(kind, 'window')
      await save(other, 'c')
      await expectIds(page, ['a', 'b', 'c'])
      await save(page, 'd')
      await expectIds(other, ['a', 'b', 'c', 'd'])
    })
  })

  describe('a tab that stops in the middle of a write', () => {
    /** Makes `page` show an alert, with the lock in hand, as soon as it has asked for the text. */
    async function stopAtAlert(page) {
      const shown = new Promise((resolve) => page.once('dialog', resolve))
      await page.evaluate(() => {
        const { get } = IDBObjectStore.prototype
        IDBObjectStore.prototype.get = function (key) {
          IDBObjectStore.prototype.get = get
          queueMicrotask(() => alert('Wait'))
          return get.call(this, key)
        }
        setTimeout(() => (add('a'), saved.flush()))
      })
      return shown
    }

    test('at an alert lets others save, and does not write over them afterwards', async () => {
      const [page, other] = [await open('IndexedDB'), await open('IndexedDB', 'window')]
      const alert = await stopAtAlert(page)
      await other.evaluate(() => (add('b'), void saved.flush()))
      await until(other, () => !saved.status.state.unsaved)
      const { held } = await other.evaluate(() => navigator.locks.query())
      // The next write does not have to wait again.
      expect(held).toEqual([])
      await other.close()

      await alert.dismiss()
      await until(page, () => !saved.status.state.unsaved)
      await expectIds(await open('IndexedDB'), ['a', 'b'])
    })

    test('by being frozen gives up the lock, and does not write over others afterwards', async () => {
      const page = await open('IndexedDB')
      await page.evaluate(() => document.addEventListener('freeze', () => add('a')))
      await setLifeCycle(page, 'frozen')
      await sleep(100)
      const other = await open('IndexedDB')
      expect(await other.evaluate(() => navigator.locks.query())).toEqual({ held: [], pending: [] })
      await save(other, 'b')
      await other.close()

      await setLifeCycle(page, 'active')
      await until(page, () => !saved.status.state.unsaved)
      await expectIds(await open('IndexedDB'), ['a', 'b'])
    })
  })
})

describe('with site data blocked', () => {
  withProfile({ profile: { default_content_setting_values: { cookies: 2 } } })

  test.each(['localStorage', 'IndexedDB'])('a store on %s works in memory', async (kind) => {
    const page = await open(kind)
    expect(await page.evaluate(() => saved.status.state)).toEqual({
      phase: 'ready',
      unsaved: false,
    })
    await save(page, 'a')
    await save(page, 'b')
    const found = await page.evaluate(() => [ids(), saved.status.state])
    expect(found).toEqual([['a', 'b'], { phase: 'ready', unsaved: true }])
  })
})
