/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework } from '../frameworks'

const Card = defineComponent({
  props: { items: ['a', 'b'] },
  render: (_, { props, slots }) => (
    <div>
      <h2>{slots.title?.() ?? 'Untitled'}</h2>
      {props.items.map((item) => slots.item?.({ item }))}
      {slots.default?.()}
    </div>
  ),
})

const Toggle = defineComponent({
  setup() {
    const on = createStore(false)
    return { on, flip: () => on.update((now) => !now) }
  },
})

inEachFramework(({ mount, show, use, element, fire }) => {
  test('a slot that was left empty is undefined, so a fallback can show', async () => {
    expect((await mount(Card)).html()).toBe('<div><h2>Untitled</h2></div>')
  })

  test('another definition fills default, named and scoped slots', async () => {
    const Page = defineComponent({
      props: { title: '' },
      render: (_, { props }) => (
        <Card slots={{ title: props.title || null, item: ({ item }) => <i>{item}</i> }}>
          <b>one</b> two
        </Card>
      ),
    })
    const view = await mount(Page, { title: 'Hi' })
    expect(view.html()).toBe('<div><h2>Hi</h2><i>a</i><i>b</i><b>one</b> two</div>')
    await view.update({})
    expect(view.html()).toBe('<div><h2>Untitled</h2><i>a</i><i>b</i><b>one</b> two</div>')
  })

  test('the framework fills them with its own elements, which keep their place', async () => {
    const draw = ({ title }) =>
      use(Card, null, {
        title: () => title,
        item: ({ item }) => element('i', null, item),
        default: () => element('input'),
      })
    const view = await show(draw, { title: 'Old' })
    const input = view.find('input')
    await view.update({ title: '<New>' })
    expect(view.html()).toBe('<div><h2>&lt;New></h2><i>a</i><i>b</i><input></input></div>')
    expect(view.find('input')).toBe(input)
  })

  test('a slot can be passed on to another definition', async () => {
    const Wrapper = defineComponent({
      render: (_, { slots }) => <Card slots={{ item: slots.row }}>{slots.default?.()}</Card>,
    })
    const slots = { row: ({ item }) => element('u', null, item), default: () => 'end' }
    expect((await show(() => use(Wrapper, null, slots))).html()).toBe(
      '<div><h2>Untitled</h2><u>a</u><u>b</u>end</div>',
    )
  })

  test('with no render, the state goes to the default slot', async () => {
    const slots = { default: ({ on, flip }) => element('a', { onClick: flip }, String(on)) }
    const view = await show(() => use(Toggle, null, slots))
    await fire(view.find('a'), 'click')
    expect(view.html()).toBe('<a>true</a>')
  })

  test('with no render, the state goes to a function child in another definition', async () => {
    const Page = defineComponent({
      render: () => <Toggle>{({ on, flip }) => <a onClick={flip}>{String(on)}</a>}</Toggle>,
    })
    const view = await mount(Page)
    await fire(view.find('a'), 'click')
    expect(view.html()).toBe('<a>true</a>')
  })

  test('a definition can render itself, and hear its own events', async () => {
    const onPick = jest.fn()
    const Tree = defineComponent({
      props: { depth: 0 },
      render: (_, { props: { depth }, emit }) =>
        depth > 0 ? (
          <Tree depth={depth - 1} onPick={(path) => emit('pick', [depth, ...path])} />
        ) : (
          <a onClick={() => emit('pick', [])} />
        ),
    })
    await fire((await mount(Tree, { depth: 2, onPick })).find('a'), 'click')
    expect(onPick.mock.calls).toEqual([[[2, 1]]])
  })
})
