/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore, derive } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework, logHooks } from '../frameworks'

/** Counts its updates in a store that it shows, and logs the text that each hook finds. */
function createCounting(log) {
  return defineComponent({
    props: { name: 'a', value: 0 },
    setup({ props, onBeforeUpdate, onUpdated }) {
      const updates = createStore(0)
      const ref = { current: null }
      const { name } = props.state
      onBeforeUpdate(() => {
        log.push(`${name} before`)
        updates.update((n) => n + 1)
      })
      onUpdated(() => log.push(`${name} after ${ref.current?.textContent}`))
      return { updates, ref }
    },
    render: ({ updates, ref }, { props, slots }) => (
      <div>
        <b ref={ref}>{`${props.value}:${updates}`}</b>
        {slots.default?.({ updates })}
      </div>
    ),
  })
}

inEachFramework(({ mount, show, use, element, act, withSetup }) => {
  test('what onBeforeUpdate writes is part of the same update, each time', async () => {
    const log = []
    const view = await mount(createCounting(log))
    await view.update({ value: 1 })
    await view.update({ value: 2 })
    expect(log).toEqual(['a before', 'a after 1:1', 'a before', 'a after 2:2'])
  })

  test('onBeforeUpdate may write to the store that caused the update', async () => {
    const shared = createStore({ text: '', edits: 0 })
    const view = await mount(
      defineComponent({
        setup: ({ onBeforeUpdate }) => (
          onBeforeUpdate(() => shared.update((s) => s.edits++)),
          { shared }
        ),
        render: (state) => `${state.shared.text}${state.shared.edits}`,
      }),
    )
    await act(() => shared.update({ text: 'a' }))
    await act(() => shared.update({ text: 'b' }))
    expect(view.html()).toBe('b2')
  })

  test('siblings that both write each update once, with their refs set', async () => {
    const log = []
    const Counting = createCounting(log)
    const view = await show(({ value = 0 }) =>
      element('main', null, use(Counting, { value }), use(Counting, { name: 'b', value })),
    )
    await view.update({ value: 1 })
    expect(log).toEqual(['a before', 'b before', 'a after 1:1', 'b after 1:1'])
  })

  test.each([
    ['only what its parent wrote', (_, updates) => updates, 'child after 1:1'],
    ['the new props too', (value, updates) => value + updates, 'child after 2:1'],
  ])('a child that gets %s updates once, and finishes first', async (_, pass, childAfter) => {
    const log = []
    const Counting = createCounting(log)
    const view = await mount(
      defineComponent({
        props: { value: 0 },
        render: (_, { props }) => (
          <Counting value={props.value}>
            {({ updates }) => <Counting name="child" value={pass(props.value, updates)} />}
          </Counting>
        ),
      }),
    )
    await view.update({ value: 1 })
    expect(log).toEqual(['a before', 'child before', childAfter, 'a after 1:1'])
  })

  test('a child that onBeforeUpdate removes is cleaned up, even if it had just come', async () => {
    let running = 0
    const Child = defineComponent({
      setup: ({ onMounted }) => onMounted(() => (running++, () => running--)),
      render: () => 'child',
    })
    const Parent = defineComponent({
      props: { value: 0 },
      setup({ onBeforeUpdate }) {
        const isOpen = createStore(true)
        onBeforeUpdate(() => isOpen.replace(false))
        return { isOpen }
      },
      render: ({ isOpen }, { props }) => isOpen && <Child key={props.value} />,
    })
    const view = await mount(Parent)
    await view.update({ value: 1 })
    expect([view.html(), running]).toEqual(['', 0])
  })

  test('what a watcher of props writes is part of the same update too', async () => {
    const log = []
    const Following = defineComponent({
      props: { value: 0 },
      setup(context) {
        const copy = createStore(0)
        context.props.watch((p) => p.value, copy.replace)
        logHooks(context, 'on', log)
        return { copy }
      },
      render: ({ copy }) => copy,
    })
    const view = await mount(Following)
    await view.update({ value: 1 })
    expect([view.html(), log.slice(2)]).toEqual(['1', ['on beforeUpdate', 'on updated']])
  })

  test('what onUpdated writes is a new update', async () => {
    const log = []
    const Late = defineComponent({
      props: { value: 0 },
      setup(context) {
        const copy = createStore(0)
        logHooks(context, 'on', log)
        context.onUpdated(() => copy.replace(context.props.state.value))
        return { copy }
      },
      render: ({ copy }) => copy,
    })
    const view = await mount(Late)
    await view.update({ value: 1 })
    const update = ['on beforeUpdate', 'on updated']
    expect([view.html(), log.slice(2)]).toEqual(['1', [...update, ...update]])
  })

  test('under useSetup, onBeforeUpdate may write as well', async () => {
    const seen = []
    const Logic = defineComponent({
      props: { value: 0 },
      setup({ props, onBeforeUpdate, onUpdated }) {
        const updates = createStore(0)
        onBeforeUpdate(() => updates.update((n) => n + 1))
        onUpdated(() => seen.push(document.querySelector('p').textContent))
        return { text: derive([props, updates], (p, n) => `${p.value}:${n}`) }
      },
    })
    const Native = withSetup(Logic, ({ text }) => element('p', null, text))
    const view = await show((given) => element(Native, { given }))
    await view.update({ value: 1 })
    await view.update({ value: 2 })
    expect(seen).toEqual(['1:1', '2:2'])
  })
})
