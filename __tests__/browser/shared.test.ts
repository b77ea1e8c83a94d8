import axe from 'axe-core'
import { devPlayground, playground, withBrowser } from '../support/browser'

const open = withBrowser()
const click = (app, name) => app.getByRole('button', { name, exact: true }).click()

describe.each([
  ['built', playground],
  ['in development, under StrictMode', devPlayground],
])('%s', (_, urlOf) => {
  async function openApps() {
    const page = await open(urlOf('shared.html'))
    const apps = ['React app', 'Vue app'].map((name) => page.getByRole('region', { name }))
    await apps[1].waitFor()
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(60_000)
    const texts = (role) => page.getByRole(role).allTextContents()
    return { page, apps, texts }
  }

  test('what is typed in either app shows in both, as text', async () => {
    const { page, apps } = await openApps()
    for (const [from, to, tea] of [
      [apps[0], apps[1], '<b>Assam</b>'],
      [apps[1], apps[0], 'Oolong'],
    ]) {
      await from.getByLabel('Tea').fill(tea)
      expect(await to.getByLabel('Tea').inputValue()).toBe(tea)
      expect(await page.locator('.timer p').allTextContents()).toEqual([tea, tea])
    }
  })

  test('each timer keeps its own time, and reports to the shared store', async () => {
    const { page, apps, texts } = await openApps()
    await click(apps[1], '3 s')
    await click(apps[0], 'Start')
    await page.clock.runFor(1000)
    await click(apps[1], 'Start')
    await page.clock.runFor(1000)
    expect(await texts('timer')).toEqual(['1', '2'])

    await click(apps[1], 'Pause')
    await page.clock.runFor(5000)
    expect(await texts('timer')).toEqual(['3', '2'])
    expect(await texts('status')).toEqual(Array(2).fill('1 cup: 1 in React, 0 in Vue'))

    await click(apps[1], 'Start')
    await page.clock.runFor(2000)
    expect(await texts('status')).toEqual(Array(2).fill('2 cups: 1 in React, 1 in Vue'))
  })

  test('both timers have the same markup, and a new length resets them', async () => {
    const { page, apps, texts } = await openApps()
    for (const app of apps) await click(app, 'Start')
    await page.clock.runFor(4000)
    expect(await texts('timer')).toEqual(['6', '6'])
    const areEqual = await page.$$eval('.timer', (timers) => {
      const [inReact, inVue] = timers.map((timer) => timer.cloneNode(true))
      // Vue marks the ends of a slot with empty text nodes.
      inVue.normalize()
      return inReact.isEqualNode(inVue)
    })
    expect(areEqual).toBe(true)

    await click(apps[0], '30 s')
    await page.clock.runFor(2000)
    expect(await texts('timer')).toEqual(['30', '30'])
  })
})

test('axe finds no violation', async () => {
  const page = await open(playground('shared.html'))
  await page.getByRole('region', { name: 'Vue app' }).waitFor()
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run()')
  expect(violations.map(({ id }) => id)).toEqual([])
})
