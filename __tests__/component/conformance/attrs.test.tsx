/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { derive } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework, logHooks } from '../frameworks'

const Card = defineComponent({
  name: 'Card',
  props: { title: '' },
  render: (_, { props }) => (
    <p class={{ card: true }} style="top: 1px; left: 1px" id="own">
      {props.title}
    </p>
  ),
})
const OWN = '<p class="card" id="own" style="top: 1px; left: 1px;"></p>'

inEachFramework(({ mount, show, use, element, toHtml, withSetup }) => {
  const given = {
    title: 'Tea',
    class: ['wide', { on: true }],
    style: { left: 2 },
    id: 'given',
    role: 'note',
    'aria-busy': false,
    'data-id': 7,
  }
  const merged =
    '<p aria-busy="false" class="card wide on" data-id="7" id="given" role="note" style="top: 1px; left: 2px;">Tea</p>'

  test("classes and styles add to the root's own, and other attributes replace them", async () => {
    expect((await mount(Card, given)).html()).toBe(merged)
  })

  test('a server renders the attributes, and hydration agrees', async () => {
    const html = await toHtml(() => use(Card, given))
    expect(html).toContain('class="card wide on"')
    expect((await mount(Card, given, html)).html()).toBe(merged)
  })

  test('attributes come and go on the same element, in one update each', async () => {
    const log = []
    const Logged = defineComponent({
      setup: (context) => logHooks(context, 'on', log),
      render: () => <Card />,
    })
    const view = await mount(Logged)
    const root = view.find('p')
    await view.update(given)
    expect(view.html()).toBe(merged)
    await view.update({ id: undefined, class: null })
    expect([view.html(), view.find('p')]).toEqual([OWN, root])
    const update = ['on beforeUpdate', 'on updated']
    expect(log.slice(2)).toEqual([...update, ...update])
  })

  test("React's names and a template's bare attributes are understood", async () => {
    const Label = defineComponent({ render: () => <label class="own" tabindex={0} /> })
    const view = await mount(Label, { className: 'a', htmlFor: 'b', tabIndex: -1, hidden: '' })
    expect(view.html()).toBe('<label class="own a" for="b" hidden tabindex="-1"></label>')
  })

  test('markup, handlers in text, objects and functions never reach the root', async () => {
    const view = await mount(Card, {
      innerHTML: '<b>bold</b>',
      dangerouslySetInnerHTML: { __html: '<b>bold</b>' },
      onclick: 'go()',
      'not a name': 1,
      author: { name: 'Ann' },
      format: String,
    })
    expect(view.html()).toBe(OWN)
  })

  test('takeAttrs gives them to setup, follows them, and leaves the root alone', async () => {
    const Field = defineComponent({
      props: { label: '' },
      setup: ({ takeAttrs }) => ({ attrs: takeAttrs() }),
      render: ({ attrs }, { props }) => (
        <label>
          {props.label}
          <input {...attrs} />
        </label>
      ),
    })
    const view = await mount(Field, { label: 'Name', class: 'a', placeholder: 'Ann' })
    expect(view.html()).toBe('<label>Name<input class="a" placeholder="Ann"></input></label>')
    await view.update({ label: 'Name', 'aria-invalid': true })
    expect(view.html()).toBe('<label>Name<input aria-invalid="true"></input></label>')
  })

  test('watchers hear of props and attributes together, and not of an equal style', async () => {
    const heard = []
    const Watching = defineComponent({
      props: { n: 0 },
      setup({ props, takeAttrs }) {
        const both = derive([props, takeAttrs()], (p, attrs) => [p.n, attrs.style])
        both.subscribe((now) => heard.push(now))
      },
    })
    const view = await mount(Watching, { style: { top: 0 } })
    await view.update({ style: { top: 0 } })
    await view.update({ n: 1, style: { top: 1 } })
    expect(heard).toEqual([[1, { top: '1px' }]])
  })

  test('under useSetup, takeAttrs gives what the props do not declare', async () => {
    const Logic = defineComponent({ setup: ({ takeAttrs }) => ({ attrs: takeAttrs() }) })
    const Native = withSetup(Logic, ({ attrs }) => element('p', attrs))
    const view = await show((props) => element(Native, { given: props }), { id: 'a' })
    await view.update({ id: 'b' })
    expect(view.html()).toBe('<p id="b"></p>')
  })

  test.each([
    ['a list', () => [<i />], '<i></i>'],
    ['a fragment', () => <>x</>, 'x'],
    ['text', () => 'x', 'x'],
    ["a slot's content", (_, { slots }) => slots.default(), '<u></u>'],
  ])('%s is no root, which is warned about once', async (_, render, html) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const Rootless = defineComponent({ name: 'Rootless', render })
    const Page = defineComponent({
      render: () => (
        <Rootless>
          <u />
        </Rootless>
      ),
    })
    const view = await mount(Page, { id: 'a' })
    await view.update({ id: 'b' })
    expect(view.html()).toBe(html)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Rootless .* take id\. .*takeAttrs/)]])
  })

  test('a component that shows nothing takes attributes without a word', async () => {
    expect((await mount(defineComponent({ render: () => null }), { id: 'a' })).html()).toBe('')
  })
})
