import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createProject } from './project'

const MONITOR = [
  '@redux-devtools/app-core@3.0.0',
  '@emotion/react@11',
  '@emotion/styled@11',
  '@reduxjs/toolkit@2',
  'react@19',
  'react-dom@19',
  'react-redux@9',
  'redux@5',
  'redux-persist@6',
]

let script
beforeAll(() => {
  const folder = createProject('devtools', { install: MONITOR })
  // Unpacked, not installed: the one file that is needed is not among its exports.
  const file = run(folder, 'npm', ['pack', '--silent', '@redux-devtools/app@8.0.0'])
  mkdirSync(join(folder, 'app'))
  run(folder, 'tar', ['-xzf', file, '-C', 'app', '--strip-components=1'])
  script = buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    loader: { '.css': 'empty' },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text
})

const open = withBrowser()

/** A page whose `store` is connected to `monitor`, and has counted to `count`. */
async function openPage(count, { isPanelLate = false } = {}) {
  const page = await open('about:blank')
  await page.addScriptTag({ content: script })
  const steps = ['connect()', ...Array(count).fill('add()')]
  steps.splice(isPanelLate ? steps.length : 0, 0, 'monitor.open()')
  await page.evaluate(steps.join(';'))
  return page
}
const listIn = (page) => page.evaluate('monitor.list()')
/** The store's count, and that of the state which the monitor shows. */
const countsIn = (page) => page.evaluate('[store.state.count, monitor.selected().count]')
const press = (page, ...args) => page.evaluate((given) => window.monitor.press(...given), args)
const click = (page, name) => page.getByRole('button', { name }).click()

async function clickOnEntry(page, id, button) {
  const entry = page.locator(`[data-id="${id}"]`)
  await entry.hover()
  await entry.getByText(button, { exact: true }).click()
}

async function exportFile(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Export')])
  return readFileSync(await download.path())
}

async function importFile(page, buffer) {
  const file = { name: 'state.json', mimeType: 'application/json', buffer }
  await page.locator('input[type=file]').setInputFiles(file)
  await page.locator('[data-id="2"]').waitFor()
}

describe.each([
  ['from the start', false],
  ['later', true],
])('in a panel that was opened %s', (_, isPanelLate) => {
  test('Jump and the slider move the store, with values that JSON lacks, and add no entry', async () => {
    const page = await openPage(3, { isPanelLate })
    await clickOnEntry(page, 1, 'Jump')
    expect(await page.evaluate('[store.state.count, [...store.state.days]]')).toEqual([
      1,
      [[1n, new Date(1)]],
    ])
    await click(page, 'Go forward')
    expect(await countsIn(page)).toEqual([2, 2])
    expect(await listIn(page)).toEqual(['@@INIT', 'add', 'add', 'add'])
  })

  test('Commit, Revert and Reset start the list afresh', async () => {
    const page = await openPage(2, { isPanelLate })
    await click(page, 'Remove all actions')
    await page.evaluate('add()')
    await click(page, 'Roll back')
    expect([await countsIn(page), await listIn(page)]).toEqual([[2, 2], ['@@INIT']])
    await click(page, 'Reset to')
    expect([await countsIn(page), await listIn(page)]).toEqual([[0, 0], ['@@INIT']])
  })

  test('an exported file opens in another page, at the state that was selected', async () => {
    const first = await openPage(3, { isPanelLate })
    await clickOnEntry(first, 2, 'Jump')
    const file = await exportFile(first)

    const second = await openPage(0, { isPanelLate })
    await importFile(second, file)
    expect(await second.evaluate('[store.state.count, store.state.days.size]')).toEqual([2, 2])
    await second.evaluate('add()')
    expect(await listIn(second)).toEqual(['@@INIT', 'add', 'add', 'add', 'add'])
    await clickOnEntry(second, 1, 'Jump')
    expect(await countsIn(second)).toEqual([1, 1])
  })
})

test('what a store cannot do is refused on the screen, and changes neither side', async () => {
  const page = await openPage(2, { isPanelLate: true })
  const before = await page.evaluate('monitor.saved()')
  const refusals = {
    'cannot skip': () => clickOnEntry(page, 1, 'Skip'),
    'cannot lock': () => click(page, 'Lock changes'),
    'cannot reorder': () => press(page, { type: 'REORDER_ACTION', actionId: 2, beforeActionId: 1 }),
    'cannot dispatch': () => press(page, "{ type: 'add' }", 'ACTION'),
  }
  for (const [text, act] of Object.entries(refusals)) {
    await act()
    await page.getByText(text).waitFor()
    expect(await page.evaluate('[store.state.count, monitor.saved()]')).toEqual([2, before])
  }
})

test('a file that claims a lock and a skipped entry shows neither, so Sweep takes nothing', async () => {
  const list = JSON.parse(await (await openPage(2)).evaluate('monitor.saved()'))
  const file = JSON.stringify({ ...list, isLocked: true, skippedActionIds: [1] })
  const page = await openPage(0, { isPanelLate: true })
  await importFile(page, Buffer.from(file))
  expect(await page.getByRole('button', { name: 'Unlock' }).count()).toBe(0)
  await press(page, { type: 'SWEEP' })
  await clickOnEntry(page, 2, 'Jump')
  expect(await countsIn(page)).toEqual([2, 2])
})

test('Persist brings the list and its state to the next page', async () => {
  const saved = await (await openPage(2, { isPanelLate: true })).evaluate('monitor.saved()')
  const page = await openPage(0)
  await page.evaluate((text) => window.monitor.restore(text), saved)
  expect(await countsIn(page)).toEqual([2, 2])
  expect(await listIn(page)).toEqual(['@@INIT', 'add', 'add'])
})

test('the monitor keeps 50 states, and moves on with an update that follows a jump', async () => {
  const page = await openPage(60)
  for (const id of [30, 12]) {
    await press(page, { type: 'JUMP_TO_ACTION', actionId: id + 1 })
    expect(await countsIn(page)).toEqual([id + 1, id + 1])
    await page.evaluate('store.update({ count: 100 })')
    expect(await countsIn(page)).toEqual([100, 100])
    expect(await listIn(page)).toHaveLength(50)
  }
})

test('a jump that fails says why, and the monitor goes back to the state of the store', async () => {
  const first = await openPage(0)
  await first.evaluate('store.update({ save() {} }), store.update({ count: 7, save: null })')
  const page = await openPage(0)
  await importFile(page, Buffer.from(await first.evaluate('monitor.saved()')))
  await clickOnEntry(page, 1, 'Jump')
  await page.getByText('cannot restore save').waitFor()
  expect(await countsIn(page)).toEqual([7, 7])
})

test('a pause lists nothing, outlasts a commit, and ends in one entry', async () => {
  const page = await openPage(1)
  await click(page, 'Pause recording')
  await page.evaluate('add()')
  expect(await listIn(page)).toEqual(['@@INIT', 'add'])
  await click(page, 'Remove all actions')
  await page.evaluate('add(), add()')
  await click(page, 'Start recording')
  await page.evaluate('add()')
  expect(await listIn(page)).toEqual(['@@INIT', 'changes while paused', 'add'])
  await clickOnEntry(page, 1, 'Jump')
  expect(await countsIn(page)).toEqual([4, 4])
})

describe.each([
  ['while paused', (page) => click(page, 'Pause recording')],
  ['with an action filter', (page) => page.evaluate('monitor.filter = "add"')],
])('%s', (_, hideUpdates) => {
  test('an import fills the list', async () => {
    const file = await exportFile(await openPage(2))
    const page = await openPage(0)
    await hideUpdates(page)
    await importFile(page, file)
    expect(await countsIn(page)).toEqual([2, 2])
    expect(await listIn(page)).toEqual(['@@INIT', 'add', 'add'])
    await clickOnEntry(page, 1, 'Jump')
    expect(await countsIn(page)).toEqual([1, 1])
  })

  test('a jump leaves a way back to what was not listed', async () => {
    const page = await openPage(1)
    await hideUpdates(page)
    await page.evaluate('add(), add()')
    await clickOnEntry(page, 1, 'Jump')
    expect(await countsIn(page)).toEqual([1, 1])
    expect(await listIn(page)).toEqual(['@@INIT', 'add', 'changes before the jump'])
    await clickOnEntry(page, 2, 'Jump')
    expect(await countsIn(page)).toEqual([3, 3])
  })
})
