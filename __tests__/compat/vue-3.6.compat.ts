import { join, resolve } from 'node:path'
import config from '../../jest.config'
import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createProject } from './project'

let folder, serverHtml
beforeAll(() => {
  folder = createProject('vapor', { install: ['vue@3.6.0-rc.9'], link: ['esbuild'] })
  serverHtml = run(folder, 'node', ['build.js'])
})

test("the composables' own tests pass, with those of server rendering", () => {
  const [unit] = config.projects as [{ moduleNameMapper: object }]
  const onThisVue = {
    ...unit,
    rootDir: resolve(),
    roots: ['<rootDir>/src', '<rootDir>/__tests__/vue'],
    moduleNameMapper: {
      '^vue(/.*)?$': join(folder, 'node_modules/vue$1/index.js'),
      ...unit.moduleNameMapper,
    },
  }
  const jest = ['node_modules/jest/bin/jest.js', '-i', '--json']
  const report = JSON.parse(run('.', 'node', [...jest, '--config', JSON.stringify(onThisVue)]))
  expect(report.testResults).toContainEqual(
    expect.objectContaining({ name: resolve('__tests__/vue/server.test.ts'), status: 'passed' }),
  )
})

describe('under Vapor', () => {
  const open = withBrowser()

  async function openPage(script, html = '') {
    const page = await open('about:blank')
    await page.setContent(`<main>${html}</main>`)
    await page.addScriptTag({ path: join(folder, 'built/browser.js') })
    await page.evaluate(script)
    return page
  }

  test('a component provides a store to itself and to those inside it', async () => {
    const page = await openPage('mount("Own")')
    expect([await page.inputValue('input'), await page.textContent('b')]).toEqual(['own', 'own'])
    await page.fill('input', 'typed')
    expect(await page.textContent('b')).toBe('typed')
    expect(await page.evaluate('store.state.name')).toBe('default')
  })

  test("an app's context and a scope do not pass for a component", async () => {
    expect(await (await openPage('')).evaluate('provideOutside()')).toBe('OUTSIDE_SETUP')
  })

  test('rows follow the store, and a deleted one reads its last value as it leaves', async () => {
    const page = await openPage('mount("Rows")')
    await page.evaluate('store.update({ rows: [{ id: 3 }] })')
    expect([await page.textContent('main'), await page.evaluate('log')]).toEqual(['3', ['left 2']])
  })

  test('a form shows its values and errors, moves the focus and submits', async () => {
    const page = await openPage('mount("Join")')
    expect(await page.inputValue('select')).toBe('Tue')
    await page.click('text=Join')
    await page.waitForSelector('.error div')
    await page.waitForSelector('[name=name]:focus')
    await page.keyboard.type('Ada')
    await page.fill('[name=city]', 'Oslo')
    await page.click('text=Guests: 0')
    await page.waitForSelector('text=Guests: 1')
    await page.click('text=Join')
    await page.waitForFunction('log.length > 0')
    expect(await page.evaluate('log')).toEqual([
      { name: 'Ada', city: 'Oslo', days: ['Tue'], guests: ['Bo'] },
    ])
  })

  test('a field that is bound without its ref says so', async () => {
    const page = await openPage('console.warn = (text) => log.push(text), mount("NoRef")')
    expect(await page.evaluate('log')).toEqual([expect.stringContaining(':ref="field.ref"')])
  })

  test("hydration keeps a field's id and what was typed, and later updates show", async () => {
    const page = await openPage('', serverHtml)
    const id = await page.getAttribute('input', 'id')
    await page.fill('input', 'typed')
    await page.fill('textarea', 'early')
    await page.evaluate('hydrate(), store.update({ name: "saved" })')
    await page.waitForSelector('output:text("typed early")')
    expect([await page.textContent('b'), await page.getAttribute('input', 'id')]).toEqual([
      'saved',
      id,
    ])
  })

  test('useSetup runs a definition, with its hooks', async () => {
    const page = await openPage('mount("Counter")')
    await page.click('text=Count: 0')
    await page.waitForSelector('text=Count: 1')
    await page.click('text=Fail')
    expect(await page.evaluate('log')).toEqual(['mounted', 'app: the counter failed'])
  })
})
