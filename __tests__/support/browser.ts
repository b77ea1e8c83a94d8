import { launchProfile } from '../../scripts/chromium'

export const playground = (file) => process.env.PLAYGROUND_URL + file
export const devPlayground = (file) => process.env.DEV_PLAYGROUND_URL + file
export const testPage = (file) => process.env.TEST_PAGES_URL + file

/**
 * Gives the file's tests `open(url, contextOptions?)`. Pages that one test opens are tabs of one
 * fresh profile on disk. An uncaught error, or a warning or error on the console, fails the test.
 */
export function withBrowser({ needsAutofill = false } = {}) {
  let context, complaints
  beforeEach(() => void ([context, complaints] = [undefined, []]))
  afterEach(async () => {
    await (await context)?.close()
    expect(complaints).toEqual([])
  })

  return async function open(url, options) {
    context ??= launchProfile('', [], { ...options, needsAutofill })
    const page = await (await context).newPage()
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => complaints.push(error.stack))
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text())
    })
    await page.goto(url)
    return page
  }
}

/** What axe rates serious or critical on the page as it is now. */
export async function seriousViolations(page) {
  await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
  // The 10,000 squares are one image to a screen reader, and would take axe minutes.
  const { violations } = await page.evaluate(() => window.axe.run({ exclude: [['.cells > *']] }))
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
