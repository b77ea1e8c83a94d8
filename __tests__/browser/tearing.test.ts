import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()

/** Round 1 mounts the slow components and round 2 updates them, while a timer writes. */
async function play(query) {
  const page = await open(testPage(`tearing.html?${query}`))
  await page.getByRole('button').waitFor()
  const writesDuringRender = []
  for (const round of [1, 2]) {
    const during = await page.evaluate(async () => {
      window.report.writesDuringRender = 0
      document.querySelector('button').click()
      await window.report.write(8)
      return window.report.writesDuringRender
    })
    writesDuringRender.push(during)
    await page.locator(`[data-round="${round}"]`).last().waitFor()
  }
  const shown = await page.locator('.count').allTextContents()
  return { writesDuringRender, shown, tears: await page.evaluate(() => window.report.tears) }
}

describe.each(['useTransition', 'useDeferredValue'])('under %s', (mode) => {
  test('nothing tears, midway or at the end', async () => {
    const { writesDuringRender, shown, tears } = await play(`mode=${mode}`)
    expect(Math.min(...writesDuringRender)).toBeGreaterThan(0)
    expect(tears).toBe(0)
    expect(shown).toEqual(Array(30).fill('16'))
  })

  test('a naive hook on the same page does tear', async () => {
    expect((await play(`mode=${mode}&naive`)).tears).toBeGreaterThan(0)
  })
})
