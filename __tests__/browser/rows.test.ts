import { eventually } from '../../scripts/eventually'
import { playground, withBrowser } from '../support/browser'

const open = withBrowser()

test('with 10,000 live rows, an update renders one and runs few selectors', async () => {
  const page = await open(playground('rows.html'))
  await page.getByRole('button', { name: 'Start editing' }).click()
  await page.waitForFunction(
    () => document.querySelectorAll('.cells i:not([data-shade="0"])').length > 100,
  )
  const meter = (name) => page.locator(`[data-meter=${name}]`)
  // The first sample includes the commits that build the index.
  await meter('selectorRuns')
    .filter({ hasText: /^\d{1,3}(\.\d)?$/ })
    .waitFor()
  expect(await meter('renders').textContent()).toBe('1')
  expect(await meter('updates').textContent()).toMatch(/^[1-9][\d,]*$/)
  expect(await page.locator('.cells i').count()).toBe(10_000)
})

test('rows show their text at once, and edits by hand soon run only a few selectors', async () => {
  const page = await open(playground('rows.html'))
  const title = page.getByLabel('Title of row 2', { exact: true })
  expect(await title.inputValue()).toBe('Paint the fence')
  const figure = async (name) => {
    const meter = page.locator(`[data-meter=${name}]`).filter({ hasText: /\d/ })
    return Number((await meter.textContent()).replace(',', ''))
  }
  await title.fill('Paint the gate')
  expect(await figure('selectorRuns')).toBeGreaterThan(10_000)

  await eventually(async () => {
    await title.press('e')
    expect(await figure('selectorRuns')).toBeLessThan(10)
    expect(await figure('renders')).toBe(1)
  })
  await page.getByLabel('Row 2 is done').check()
  await page.getByText('7,999 left to do').waitFor()
})
