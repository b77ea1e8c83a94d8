import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createProject } from './project'

let script
beforeAll(() => {
  const folder = createProject('devtools', { install: ['jsan@3.1.14'], link: ['@reduxjs/toolkit'] })
  // Unpacked, not installed: its reducers need only jsan, and its screens some 200 packages.
  const file = run(folder, 'npm', ['pack', '--silent', '@redux-devtools/app-core@3.0.0'])
  mkdirSync(join(folder, 'app-core'))
  run(folder, 'tar', ['-xzf', file, '-C', 'app-core', '--strip-components=1'])
  const options = { absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, write: false }
  script = buildSync(options).outputFiles[0].text
})

const open = withBrowser()

/** A page whose `store` is connected to `monitor`, and has counted to `count`. */
async function openPage(count) {
  const page = await open('about:blank')
  await page.addScriptTag({ content: script })
  for (let step = 0; step < count; step++) await page.evaluate('add()')
  return page
}
const countIn = (page) => page.evaluate('store.state.count')
const listIn = (page) => page.evaluate('monitor.list()')
const press = (page, action) => page.evaluate((given) => window.monitor.press(given), action)

test('a jump and the slider move the store, with values that JSON lacks, and add no entry', async () => {
  const page = await openPage(3)
  await press(page, { type: 'JUMP_TO_ACTION', actionId: 1 })
  expect(await page.evaluate('[store.state.count, [...store.state.days]]')).toEqual([
    1,
    [[1n, new Date(1)]],
  ])
  await press(page, { type: 'JUMP_TO_STATE', index: 2 })
  expect(await countIn(page)).toBe(2)
  expect(await listIn(page)).toEqual(['@@INIT', 'add', 'add', 'add'])
})

test('the monitor keeps 50 states, and a jump still finds the right one', async () => {
  const page = await openPage(60)
  expect(await listIn(page)).toHaveLength(50)
  await press(page, { type: 'JUMP_TO_ACTION', actionId: 30 })
  expect(await countIn(page)).toBe(30)
})

test('commit, revert and reset start the list afresh', async () => {
  const page = await openPage(2)
  await press(page, { type: 'COMMIT' })
  await page.evaluate('add()')
  await press(page, { type: 'ROLLBACK' })
  expect([await countIn(page), await listIn(page)]).toEqual([2, ['@@INIT']])
  await press(page, { type: 'RESET' })
  expect([await countIn(page), await listIn(page)]).toEqual([0, ['@@INIT']])
})

test('a pause lists nothing, outlasts a commit, and ends in one entry', async () => {
  const page = await openPage(1)
  await page.evaluate('monitor.togglePause(), add()')
  expect(await listIn(page)).toEqual(['@@INIT', 'add'])
  await press(page, { type: 'COMMIT' })
  await page.evaluate('add(), add(), monitor.togglePause(), add()')
  expect(await listIn(page)).toEqual(['@@INIT', 'changes while paused', 'add'])
  await press(page, { type: 'JUMP_TO_ACTION', actionId: 1 })
  expect(await countIn(page)).toBe(4)
})

test('an exported file opens in another page, at the state that was selected', async () => {
  const first = await openPage(3)
  await press(first, { type: 'JUMP_TO_ACTION', actionId: 2 })
  const [download] = await Promise.all([
    first.waitForEvent('download'),
    first.evaluate('monitor.exportFile()'),
  ])
  const text = readFileSync(await download.path(), 'utf8')

  const second = await openPage(0)
  await second.evaluate((file) => window.monitor.importFile(file), text)
  expect(await second.evaluate('[store.state.count, store.state.days.size]')).toEqual([2, 2])
  await second.evaluate('add()')
  expect(await listIn(second)).toEqual(['@@INIT', 'add', 'add', 'add', 'add'])
  await press(second, { type: 'JUMP_TO_ACTION', actionId: 1 })
  expect(await countIn(second)).toBe(1)
})

test.each([
  ['while paused', 'monitor.togglePause()', 'monitor.togglePause()'],
  ['with an action filter', 'monitor.filter = "hidden"', ''],
])('an import %s fills the list', async (_, before, after) => {
  const first = await openPage(2)
  const [download] = await Promise.all([
    first.waitForEvent('download'),
    first.evaluate('monitor.exportFile()'),
  ])
  const text = readFileSync(await download.path(), 'utf8')

  const second = await openPage(0)
  await second.evaluate(before)
  await second.evaluate((file) => window.monitor.importFile(file), text)
  expect([await countIn(second), await listIn(second)]).toEqual([2, ['@@INIT', 'add', 'add']])
  await second.evaluate(`${after}; add()`)
  expect(await listIn(second)).toEqual(['@@INIT', 'add', 'add', 'add'])
  await press(second, { type: 'JUMP_TO_ACTION', actionId: 1 })
  expect(await countIn(second)).toBe(1)
})
