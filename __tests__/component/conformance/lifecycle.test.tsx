/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework, logHooks } from '../frameworks'

function createFamily() {
  const log = []
  const shared = createStore(0)
  const Member = defineComponent({
    props: { name: '', value: 0, listens: false },
    setup(context) {
      const { name, listens } = context.props.state
      logHooks(context, name, log)
      return listens ? { shared } : {}
    },
    render: (_, { slots }) => <div>{slots.default?.()}</div>,
  })
  const parentOf = (render, exposed = {}) =>
    defineComponent({
      props: { value: 0 },
      setup: (context) => (logHooks(context, 'parent', log), exposed),
      render: (_, { props }) => render(props.value),
    })
  const takeLog = () => log.splice(0)
  return { Member, parentOf, takeLog, shared }
}

inEachFramework(({ mount, show, use, act, section }) => {
  test('before-hooks run parents first, then after-hooks run children first', async () => {
    const { Member, parentOf, takeLog } = createFamily()
    const Parent = parentOf((value) => (
      <main>
        <Member name="a" value={value}>
          <Member name="a1" value={value} />
        </Member>
        <Member name="b" value={value} />
      </main>
    ))
    const order = (before, after) => [
      ...['parent', 'a', 'a1', 'b'].map((name) => `${name} ${before}`),
      ...['a1', 'a', 'b', 'parent'].map((name) => `${name} ${after}`),
    ]
    const view = await mount(Parent)
    expect(takeLog()).toEqual(order('beforeMount', 'mounted'))
    await view.update({ value: 1 })
    expect(takeLog()).toEqual(order('beforeUpdate', 'updated'))
    await view.unmount()
    expect(takeLog()).toEqual(order('beforeUnmount', 'unmounted'))
  })

  test('a new key replaces a child within the update of its parent', async () => {
    const { Member, parentOf, takeLog } = createFamily()
    const view = await mount(parentOf((value) => <Member key={value} name={`child${value}`} />))
    takeLog()
    await view.update({ value: 1 })
    expect(takeLog()).toEqual([
      'parent beforeUpdate',
      'child0 beforeUnmount',
      'child1 beforeMount',
      'child0 unmounted',
      'child1 mounted',
      'parent updated',
    ])
  })

  test('a native parent replaces a child in the same order', async () => {
    const { Member, takeLog } = createFamily()
    const view = await show(({ name }) => section(() => use(Member, { key: name, name })), {
      name: 'a',
    })
    takeLog()
    await view.update({ name: 'b' })
    expect(takeLog()).toEqual(['a beforeUnmount', 'b beforeMount', 'a unmounted', 'b mounted'])
  })

  test('a child whose props are the same does not update with its parent', async () => {
    const { Member, parentOf, takeLog } = createFamily()
    const view = await mount(parentOf(() => <Member name="child" />))
    takeLog()
    await view.update({ value: 1 })
    expect(takeLog()).toEqual(['parent beforeUpdate', 'parent updated'])
  })

  test('a child that updates for its own state leaves its parent alone', async () => {
    const { Member, parentOf, takeLog, shared } = createFamily()
    await mount(parentOf(() => <Member name="child" listens />))
    takeLog()
    await act(() => [shared.replace(1), shared.replace(2)])
    expect(takeLog()).toEqual(['child beforeUpdate', 'child updated'])
  })

  test('a parent and a child woken by one store still finish children first', async () => {
    const { Member, parentOf, takeLog, shared } = createFamily()
    await mount(parentOf(() => <Member name="child" listens />, { shared }))
    takeLog()
    await act(() => shared.replace(1))
    expect(takeLog()).toEqual([
      'parent beforeUpdate',
      'child beforeUpdate',
      'child updated',
      'parent updated',
    ])
  })

  test('each hook sees the props, the refs and the DOM of its moment', async () => {
    const seen = []
    const Probe = defineComponent({
      props: { text: '' },
      setup({ props, ...on }) {
        const ref = { current: null }
        const note = () => {
          seen.push([props.state.text, ref.current?.textContent, ref.current?.isConnected])
        }
        on.onBeforeMount(note)
        on.onMounted(note)
        on.onBeforeUpdate(note)
        on.onUpdated(note)
        on.onBeforeUnmount(note)
        on.onUnmounted(() => seen.push([ref.current, document.querySelector('p')]))
        return { ref }
      },
      render: ({ ref }, { props }) => <p ref={ref}>{props.text}</p>,
    })
    const view = await mount(Probe, { text: 'old' })
    await view.update({ text: 'new' })
    await view.unmount()
    expect(seen).toEqual([
      ['old', undefined, undefined],
      ['old', 'old', true],
      ['new', 'old', true],
      ['new', 'new', true],
      ['new', 'new', true],
      [null, null],
    ])
  })

  test('what a mount hook returns is called on unmount, last first', async () => {
    const log = []
    const Cleaning = defineComponent({
      props: { value: 0 },
      setup({ onBeforeMount, onMounted, onUpdated }) {
        onBeforeMount(() => () => log.push('first'))
        onMounted(() => () => log.push('second'))
        onUpdated(() => () => log.push('never'))
      },
    })
    const view = await mount(Cleaning)
    await view.update({ value: 1 })
    expect(log).toEqual([])
    await view.unmount()
    expect(log).toEqual(['second', 'first'])
  })

  test('state that the mount hooks change is shown', async () => {
    const Eager = defineComponent({
      setup({ onBeforeMount, onMounted }) {
        const text = createStore('')
        onBeforeMount(() => text.update((now) => `${now}before`))
        onMounted(() => text.update((now) => `${now},after`))
        return { text }
      },
      render: ({ text }) => text,
    })
    expect((await mount(Eager)).html()).toBe('before,after')
  })

  test('an unmounted component stops listening to a store that it returned', async () => {
    const shared = createStore(0)
    let listeners = 0
    const counted = {
      ...shared,
      subscribe(listener) {
        const stop = shared.subscribe(listener)
        listeners++
        return () => (listeners--, stop())
      },
    }
    const view = await mount(defineComponent({ setup: () => ({ counted }) }))
    expect(listeners).toBe(1)
    await view.unmount()
    expect(listeners).toBe(0)
  })
})
