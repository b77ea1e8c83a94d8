import { playground, withBrowser } from '../support/browser'

const open = withBrowser()
const NEWS = playground('news.html')
const click = (page, name) => page.getByRole('button', { name }).first().click()
const renders = (page) =>
  page.$$eval('[data-renders]', (badges) =>
    Object.fromEntries(badges.map((badge) => [badge.dataset.renders, parseInt(badge.textContent)])),
  )

test('stories load, fail and load again', async () => {
  const page = await open(NEWS)
  await page.getByText('Night ferry returns').first().waitFor()
  await click(page, 'Fail once')
  await page.getByRole('status').waitFor()
  expect(await page.getByRole('alert').textContent()).toContain('did not answer')
  await click(page, 'Refresh')
  await page.getByRole('status').waitFor({ state: 'detached' })
  expect([await page.getByRole('alert').count(), await page.locator('.story').count()]).toEqual([
    0, 4,
  ])
})

test('a like renders that story and the state panel alone', async () => {
  const page = await open(NEWS)
  await page.locator('.story').first().waitFor()
  const before = await renders(page)
  await click(page, 'Like')
  expect(await renders(page)).toEqual({ ...before, 'story-0': 2, state: before.state + 1 })
})

test('the weather follows its switch', async () => {
  const page = await open(NEWS)
  await click(page, 'Tomorrow')
  await click(page, 'Warmer')
  expect(await page.locator('.degrees').textContent()).toBe('14°')
  await click(page, 'Today')
  expect(await page.locator('.degrees').textContent()).toBe('18°')
})

test('the name, the menu and the likes survive a reload', async () => {
  const page = await open(NEWS)
  await page.getByLabel('Your name').fill('<b>Ada</b>')
  await click(page, 'Log in')
  await click(page, 'Menu')
  await click(page, 'Science')
  await click(page, 'Like')
  await page.reload()
  expect(await page.locator('.greeting').textContent()).toBe('Welcome, <b>Ada</b>')
  expect(await page.locator('.story button').allTextContents()).toEqual(['Like · 1'])
  expect(JSON.parse(await page.locator('pre').textContent()).menu).toEqual({
    open: true,
    section: 'Science',
  })
})

test('typing in the middle of a store-backed input keeps the caret', async () => {
  const page = await open(NEWS)
  const input = page.getByLabel('Your name')
  await input.fill('Aa')
  await input.press('ArrowLeft')
  await input.pressSequentially('ndre')
  expect(await input.evaluate((node) => [node.value, node.selectionStart])).toEqual(['Andrea', 5])
})

test('a refresh that brings the same stories renders none of them', async () => {
  const page = await open(NEWS)
  await page.locator('.story').first().waitFor()
  await click(page, 'Refresh')
  await page.getByRole('status').waitFor({ state: 'detached' })
  expect(await page.locator('.story .badge').allTextContents()).toEqual(Array(4).fill('1 render'))
})

test('a refused like is taken back, and the accepted one before it stays', async () => {
  const page = await open(NEWS)
  const button = page.locator('.story button').first()
  await button.click()
  await page.getByLabel('Refuse likes').check()
  await button.click()
  await page.getByRole('alert').waitFor()
  expect([await button.textContent(), (await renders(page))['story-0']]).toEqual(['Like · 1', 4])
})

test('the slow answer for one letter does not replace the answer for the word', async () => {
  const page = await open(NEWS)
  await page.locator('.story').first().waitFor()
  await page.getByLabel('Search the headlines').pressSequentially('tram', { delay: 80 })
  await page.waitForTimeout(2000)
  expect(await page.locator('.story h3').allTextContents()).toEqual([
    'Old tram depot opens as a market',
  ])
})

test('a refresh that is answered while a like is on its way does not wipe the like', async () => {
  const page = await open(NEWS)
  const button = page.locator('.story button').first()
  await button.waitFor()
  // In one task, so that the refresh is answered first however slow the machine is.
  await page.getByRole('button', { name: 'Refresh' }).evaluate((refresh) => {
    refresh.click()
    document.querySelector('.story button').click()
  })
  await page.getByRole('status').waitFor({ state: 'detached' })
  expect([await button.textContent(), (await renders(page))['story-0']]).toEqual(['Like · 1', 2])
})
