import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createProject } from './project'
import { startServer } from './start-server'

const NEXT = 'node_modules/next/dist/bin/next'
const env = { NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }

let server
beforeAll(async () => {
  const folder = createProject('next', {
    install: ['next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1'],
  })
  run(folder, 'node', [NEXT, 'build'], env)
  server = await startServer(folder, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], env)
})
afterAll(() => server?.stop())

// A hydration mismatch is an uncaught error, which fails the test.
const open = withBrowser()
const hydrated = (page) => page.locator('body[data-hydrated]').waitFor()
const htmlOf = async (path) => (await fetch(server.url + path)).text()

test('requests that render at the same time, or later, never share state', async () => {
  const greetings = async (path) => (await htmlOf(path)).match(/(?<=<p>)Hello \w+/g)
  expect(await Promise.all([greetings('/?name=Ada'), greetings('/?name=Bo')])).toEqual([
    ['Hello Ada', 'Hello Ada'],
    ['Hello Bo', 'Hello Bo'],
  ])
  expect(await greetings('/saved')).toEqual(['Hello nobody'])
})

test("the browser takes over the request's state", async () => {
  const page = await open(`${server.url}/?name=Ada&alone`)
  await hydrated(page)
  await page.getByRole('button', { name: 'Shout' }).first().click()
  await page.getByText('Hello Ada!').nth(1).waitFor()
  expect(await page.locator('p').allTextContents()).toEqual(['Hello Ada!', 'Hello Ada!'])
})

test('a persisted store hydrates with no mismatch, and then shows what was saved', async () => {
  const page = await open(`${server.url}/saved`)
  await hydrated(page)
  await page.getByRole('button', { name: 'Shout' }).click()
  await page.waitForFunction(() => localStorage.getItem('app')?.includes('nobody!'))
  const response = await page.reload()
  expect(await response.text()).toContain('<p>Hello nobody</p>')
  await hydrated(page)
  expect(await page.locator('p').textContent()).toBe('Hello nobody!')
})

test("a form posts to a server action, and shows the server's errors and its answer", async () => {
  const page = await open(`${server.url}/form`)
  await hydrated(page)
  async function submit(name, shown) {
    await page.getByLabel('Name').fill(name)
    await page.getByRole('button', { name: 'Join' }).click()
    await page.getByText(shown).waitFor()
  }
  await submit('', 'Who is joining?')
  await submit('Ada', 'Ada is taken')
  await submit('Bo', 'Members: Ada, Bo')
  expect(await htmlOf('/form')).toContain('Members: Ada, Bo')
})
