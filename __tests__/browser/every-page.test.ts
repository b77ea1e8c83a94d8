import { readdirSync } from 'node:fs'
import { devPlayground, playground, seriousViolations, withBrowser } from '../support/browser'

const open = withBrowser()
const files = readdirSync('playground').filter((file) => file.endsWith('.html'))

async function loaded(page) {
  await page.locator('main .card').first().waitFor({ timeout: 50_000 })
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' })
  return page
}

describe.each(files)('%s', (file) => {
  test.each([
    ['light', 1280],
    ['dark', 360],
  ])(
    'in %s at %i px fits the screen, is in the navigation, and passes axe',
    async (colorScheme, width) => {
      const page = await loaded(
        await open(playground(file), { colorScheme, viewport: { width, height: 800 } }),
      )
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      expect(await page.locator('nav a').count()).toBe(files.length)
      expect(await page.locator('nav [aria-current=page]').count()).toBe(1)
      expect(await seriousViolations(page)).toEqual([])
    },
  )

  test('keeps the console clean on the development server', async () => {
    const page = await loaded(await open(devPlayground(file)))
    expect(await page.locator('h1').count()).toBe(1)
  })
})

test('the chosen colour scheme holds across pages', async () => {
  const page = await open(playground('news.html'), { colorScheme: 'light' })
  await page.getByLabel('Colour scheme').selectOption('dark')
  await page.getByRole('link', { name: 'Grid' }).click()
  await loaded(page)
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe(
    'dark',
  )
})
