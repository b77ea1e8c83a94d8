import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()

test("a native number input's unreadable text is an error, and is focused though it was disabled", async () => {
  const page = await open(testPage('form.html'))
  await page.getByRole('spinbutton').pressSequentially('-')
  await page.getByRole('button', { name: 'Send' }).press('Enter')
  await page.getByText('Enter a number.').waitFor()
  await page.locator('[name=count]:focus').waitFor()
  await page.keyboard.press('End')
  await page.keyboard.press('Backspace')
  expect(await page.evaluate('document.activeElement.blur(), form.status.state.valid')).toBe(true)
  await page.getByRole('spinbutton').pressSequentially('-1.50')
  expect(await page.evaluate('[form.values.state.count, form.status.state.valid]')).toEqual([
    -1.5,
    true,
  ])
  expect(await page.getByRole('spinbutton').inputValue()).toBe('-1.50')
})

test("a handler's error reaches the page through Form, which is then free again", async () => {
  const page = await open(testPage('form.html'))
  await page.getByRole('button', { name: 'Send' }).click()
  await page.waitForFunction('document.title !== ""')
  expect([await page.title(), await page.evaluate('form.status.state.submitting')]).toEqual([
    'The server is down',
    false,
  ])
})

test('a picked file is stored, and a reset empties the input', async () => {
  const page = await open(testPage('form.html'))
  const input = page.locator('[type=file]')
  await input.setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('x') })
  expect([await page.evaluate('form.values.state.photo.name'), await input.inputValue()]).toEqual([
    'me.png',
    'C:\\fakepath\\me.png',
  ])
  await page.evaluate('form.reset()')
  expect(await input.inputValue()).toBe('')
})

test('an error that appears on blur does not move a button from under its click', async () => {
  const page = await open(testPage('form.html'))
  await page.addStyleTag({ content: '[id$=errors] div { height: 100px }' })
  await page.getByRole('spinbutton').pressSequentially('-')
  await page.getByRole('button', { name: 'Send' }).click({ delay: 100 })
  await page.getByText('Enter a number.').waitFor()
  expect(await page.evaluate('form.status.state.submitCount')).toBe(1)
})
