import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { codeBlocksOf } from '../../scripts/code-blocks'
import { startServer } from '../compat/start-server'
import { withBrowser } from '../support/browser'

const open = withBrowser()
const read = (path) => readFileSync(path, 'utf8')

describe("an edit to the to-do page's store under Vite", () => {
  let root, server, page
  beforeEach(async () => {
    mkdirSync('.cache', { recursive: true })
    root = resolve(mkdtempSync('.cache/hot-reload-'))
    cpSync('playground', root, { recursive: true })
    // Each run of the module leaves its store where the test can reach it.
    edit(/$/, ';(window.stores ??= []).push(store)')
    server = await startServer('.', [join(__dirname, 'hot-reload/serve.mjs'), root])
  })
  afterEach(async () => {
    // First, or the page would complain of the lost connection.
    await page?.close()
    await server?.stop()
    rmSync(root, { recursive: true })
  })

  function edit(from, to) {
    const file = join(root, 'todos/store.ts')
    expect(read(file)).toMatch(from)
    writeFileSync(file, read(file).replace(from, to))
  }

  async function editAndWait(from, to) {
    const runs = await page.evaluate('stores.length')
    const updated = page.waitForEvent('console', (message) =>
      /hot updated.*todo-list/.test(message.text()),
    )
    edit(from, to)
    await updated
    expect(await page.evaluate('stores.length')).toBe(runs + 1)
  }

  async function add(title) {
    await page.getByLabel('New to-do').fill(title)
    await page.getByRole('button', { name: 'Add', exact: true }).click()
    await page.getByRole('checkbox', { name: title }).waitFor()
  }
  const added = async () => (await page.locator('.todo label').allTextContents()).slice(3)

  test('keeps the state, saved or not, and takes in new default fields at any depth', async () => {
    edit(
      /^export const saved = .*/m,
      'export const saved = persist(store, { key: "k", pick: () => ({}) })',
    )
    edit('  todos: [\n', '  view: { zoom: 1, tip: "Hi" },\n  todos: [\n')
    page = await open(`${server.url}/todos.html`)
    await add('Pack')
    await page.evaluate('stores[0].set((s) => s.view, { zoom: 2 })')

    await editAndWait('view: { zoom: 1,', 'owner: "Ada", view: { sort: "title", zoom: 1,')
    await add('Leave')
    await editAndWait('owner:', 'city: "Oslo", owner:')

    expect(await added()).toEqual(['Pack', 'Leave'])
    const { todos, ...rest } = await page.evaluate('stores[2].state')
    expect(rest).toStrictEqual({ city: 'Oslo', owner: 'Ada', view: { sort: 'title', zoom: 2 } })
  })

  test('stops the old persist, and the new add-ons save and undo', async () => {
    page = await open(`${server.url}/todos.html`)
    await add('Pack')
    await editAndWait('  todos: [\n', '  owner: "Ada",\n  todos: [\n')
    await page.evaluate('stores[0].update({ stale: true })')
    await add('Leave')
    await add('Return')
    await page.getByRole('button', { name: 'Undo' }).click()
    await page.getByText('Saved', { exact: true }).waitFor()
    // The old store has neither followed the new one, nor been saved.
    expect(await page.evaluate('stores[0].state.todos.length')).toBe(4)
    expect(await page.evaluate('localStorage["truth-store-todos"]')).not.toContain('stale')
    await page.reload()
    await page.getByRole('checkbox', { name: 'Leave' }).waitFor()
    expect(await added()).toEqual(['Pack', 'Leave'])
  })
})

test("the recipe in the docs is the playground's", () => {
  const recipe = codeBlocksOf('docs/environments.md').find(({ file }) => file === 'take-over.ts')
  expect(recipe.code).toBe(read('playground/todos/take-over.ts'))
})
