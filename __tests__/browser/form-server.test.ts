import { testPage, withBrowser } from '../support/browser'

const open = withBrowser({ needsAutofill: true })

/** Opens the page with the framework's server HTML in the response, not yet hydrated. */
async function openRendered(framework, extraHtml = '') {
  const url = testPage(`form-server.html?framework=${framework}`)
  const page = await open(url)
  const [shell, html] = [await (await fetch(url)).text(), await page.evaluate('render()')]
  const body =
    shell.replace('<script', '$& async').replace('<div id="root">', `$&${html}`) + extraHtml
  await page.route(`${url}&rendered`, (route) => route.fulfill({ body, contentType: 'text/html' }))
  await page.route(/last.js|slow.png/, (route) => route.fulfill({ body: '' }))
  await page.goto(`${url}&rendered`)
  return page
}

const sent = (page, count) => page.waitForFunction(`document.title === 'sent ${count}'`)

async function hydrate(page) {
  await page.evaluate('hydrate()')
  await sent(page, 0)
}

async function fillIn(page) {
  await page.fill('[name=name]', 'Zoë 👩‍👩‍👧 ')
  await page.fill('[name=note]', 'Two\nlines')
  await page.fill('[name=age]', '41')
  await page.check('[name=terms]')
  await page.uncheck('[value=news]')
  await page.check('[value=tips]')
  await page.check('[name=plan][value="2"]')
  await page.selectOption('[name=size]', 'l')
  await page.selectOption('[name=days]', ['tue', 'wed'])
}

const pickPhoto = (page) =>
  page.setInputFiles('[name=photo]', {
    name: 'me.png',
    mimeType: 'image/png',
    buffer: Buffer.from('x'),
  })

const FIRST = {
  values: {
    name: '',
    card: '',
    note: 'Hello',
    age: 30,
    level: '',
    terms: false,
    topics: ['news'],
    plan: 1,
    size: 'm',
    days: ['mon'],
  },
  screen: 'name=&card=&note=Hello&age=30&level=50&topics=news&plan=1&size=m&days=mon',
}
const FILLED = {
  values: {
    ...FIRST.values,
    name: 'Zoë 👩‍👩‍👧 ',
    note: 'Two\nlines',
    age: 41,
    terms: true,
    topics: ['tips'],
    plan: 2,
    size: 'l',
    days: ['tue', 'wed'],
  },
  screen:
    'name=Zoë 👩‍👩‍👧 &card=&note=Two\nlines&age=41&level=50&terms=on&topics=tips&plan=2&size=l&days=tue&days=wed',
}

/** The form's values and what the controls hold, once the page has settled. */
const stateOf = (page) =>
  page.evaluate(`new Promise((resolve) => setTimeout(() => {
    const { photo, ...values } = form.values.state
    const shown = [...new FormData(document.forms[0])].filter(([name]) => !/photo|unbound/.test(name))
    resolve({ values, screen: shown.map((entry) => entry.join('=')).join('&') })
  }, 50))`)

const photoOf = (page) =>
  page.evaluate('[form.values.state.photo?.name, document.forms[0].photo.files[0]?.name]')

describe("React's reset after a form action", () => {
  test('leaves bound controls showing their values, and empties the others', async () => {
    const page = await openRendered('React')
    await hydrate(page)
    await fillIn(page)
    await pickPhoto(page)
    await page.fill('[name=unbound]', 'gone')
    await page.press('[name=age]', 'Enter')
    await sent(page, 1)
    expect(await stateOf(page)).toEqual(FILLED)
    expect(await photoOf(page)).toEqual(['me.png', 'me.png'])
    expect(await page.inputValue('[name=unbound]')).toBe('')

    await page.click('[name=terms]')
    await page.click('[name=plan][value="1"]')
    expect((await stateOf(page)).values).toMatchObject({ terms: false, plan: 1 })
  })

  test.each(['duringAction', 'onReset'])(
    'shows the first values if the app resets them: %s',
    async (when) => {
      const page = await openRendered('React')
      await hydrate(page)
      await fillIn(page)
      await pickPhoto(page)
      await page.evaluate(`void (window.${when} = () => form.reset())`)
      await page.getByText('Send').click()
      await sent(page, 1)
      expect([await stateOf(page), await photoOf(page)]).toEqual([FIRST, [undefined, undefined]])
    },
  )
})

describe.each(['React', 'Vue'])('in %s', (framework) => {
  test('a reset button in a plain form changes the screen only with the values', async () => {
    const page = await openRendered(framework)
    await hydrate(page)
    await fillIn(page)
    await page.getByText('Clear').click()
    expect(await stateOf(page)).toEqual(FILLED)
    await page.evaluate('void (window.onReset = () => form.reset())')
    await page.getByText('Clear').click()
    expect(await stateOf(page)).toEqual(FIRST)
  })

  test('hydrating an untouched form changes nothing, though the browser gave a range a value', async () => {
    const page = await openRendered(framework)
    await hydrate(page)
    expect([await stateOf(page), await page.evaluate('form.status.state.dirty')]).toEqual([
      FIRST,
      false,
    ])
  })

  test('what was entered before hydration is adopted, and typing goes on', async () => {
    const page = await openRendered(framework)
    await fillIn(page)
    await pickPhoto(page)
    await page.press('[name=name]', 'End')
    await hydrate(page)
    expect([await stateOf(page), await photoOf(page)]).toEqual([FILLED, ['me.png', 'me.png']])
    await page.keyboard.type('B')
    expect((await stateOf(page)).values.name).toBe(`${FILLED.values.name}B`)
  })

  test('what the browser restored before hydration is adopted', async () => {
    const page = await openRendered(framework)
    await fillIn(page)
    await page.goto(testPage('form.html'))
    await page.goBack()
    await hydrate(page)
    expect(await stateOf(page)).toEqual(FILLED)
  })

  test('what the browser restores after hydration is adopted', async () => {
    // Chromium restores after parsing, which the script holds up, and before the image has loaded.
    const page = await openRendered(
      framework,
      '<img src="/slow.png"><script src="/last.js"></script>',
    )
    await fillIn(page)
    await page.goto(testPage('form.html'))
    const image = new Promise((resolve) => page.route('**/slow.png', resolve))
    const script = new Promise((resolve) => page.route('**/last.js', resolve))
    await page.goBack({ waitUntil: 'commit' })
    await page.waitForFunction('window.hydrate && document.forms[0]?.unbound')
    await hydrate(page)
    expect(await stateOf(page)).toEqual(FIRST)
    await (await script).fulfill({ body: '' })
    await page.waitForFunction('form.values.state.age === 41')
    expect(await stateOf(page)).toEqual(FILLED)
    await (await image).fulfill({ body: '' })
    await page.waitForLoadState()
    expect(await stateOf(page)).toEqual(FILLED)
  })

  test.each(['before', 'after'])(
    'what the browser autofills %s hydration is adopted',
    async (when) => {
      const page = await openRendered(framework)
      if (when === 'after') await hydrate(page)
      const devtools = await page.context().newCDPSession(page)
      const { result } = await devtools.send('Runtime.evaluate', {
        expression: 'document.forms[0].card',
      })
      const { node } = await devtools.send('DOM.describeNode', { objectId: result.objectId })
      const card = {
        number: '4444444444444448',
        name: 'Ann Lee',
        expiryMonth: '01',
        expiryYear: '2099',
        cvc: '123',
      }
      await devtools.send('Autofill.trigger', { fieldId: node.backendNodeId, card })
      await page.locator('[name=name]:autofill').waitFor()
      if (when === 'before') await hydrate(page)
      expect((await stateOf(page)).values).toEqual({
        ...FIRST.values,
        name: card.name,
        card: card.number,
      })
    },
  )
})
