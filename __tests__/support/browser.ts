import { launchChromium } from '../../scripts/chromium'

export const playground = (file) => process.env.PLAYGROUND_URL + file
export const devPlayground = (file) => process.env.DEV_PLAYGROUND_URL + file
export const testPage = (file) => process.env.TEST_PAGES_URL + file

/**
 * Gives the file's tests `open(url, contextOptions?)`. Pages that one test opens are tabs of one
 * fresh profile. An uncaught error, or a warning or error on the console, fails the test.
 */
export function withBrowser() {
  let browser, context, complaints
  beforeAll(async () => (browser = await launchChromium()), 60_000)
  afterAll(() => browser.close())
  beforeEach(() => void ([context, complaints] = [undefined, []]))
  afterEach(async () => {
    await context?.close()
    expect(complaints).toEqual([])
  })

  return async function open(url, options) {
    context ??= await browser.newContext(options)
    const page = await context.newPage()
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => complaints.push(error.stack))
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text())
    })
    await page.goto(url)
    return page
  }
}
