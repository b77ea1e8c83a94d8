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
    .filter({ hasText: /^1?\d(\.\d)?$/ })
    .waitFor()
  expect(await meter('renders').textContent()).toBe('1')
  expect(await meter('updates').textContent()).toMatch(/^[1-9][\d,]*$/)
  expect(await page.locator('.cells i').count()).toBe(10_000)
})
