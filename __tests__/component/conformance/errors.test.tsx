/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent, h, required } from 'truth-store/component'
import { inEachFramework, silenceErrors } from '../frameworks'

const boom = new Error('boom')
const fail = () => {
  throw boom
}

function guardOf(children, onCaught = () => {}) {
  const errors = []
  const Guard = defineComponent({
    setup({ onError }) {
      const message = createStore('')
      onError((error) => {
        errors.push(error)
        onCaught(error)
        message.replace(error.message)
      })
      return { message }
    },
    render: ({ message }, { slots }) => (
      <div>
        <input />
        {children?.() ?? slots.default?.()}
        {message}
      </div>
    ),
  })
  return { Guard, errors }
}

inEachFramework(({ mount, show, use, element, failing, act, fire }) => {
  beforeEach(silenceErrors)

  test.each([
    ['setup', { setup: fail }],
    ['render', { render: fail }],
    ['onBeforeMount', { setup: ({ onBeforeMount }) => onBeforeMount(fail) }],
    ['onMounted', { setup: ({ onMounted }) => onMounted(fail) }],
    ['an async hook', { setup: ({ onMounted }) => onMounted(async () => fail()) }],
  ])("onError hears once of an error in a child's %s", async (_, options) => {
    const Child = defineComponent(options)
    const Sibling = defineComponent({ render: () => <i>fine</i> })
    const { Guard, errors } = guardOf(() => [<Child />, <Sibling />])
    const view = await mount(Guard)
    await act(() => new Promise((resolve) => setTimeout(resolve)))
    expect(errors).toEqual([boom])
    expect(view.html()).toBe('<div><input></input><i>fine</i>boom</div>')
  })

  test('a child that fails later goes, the rest stays, and a new key brings it back', async () => {
    const store = createStore({ isBroken: false, attempt: 0 })
    const Child = defineComponent({
      setup: () => ({ state: store }),
      render: ({ state }) => (state.isBroken ? fail() : <b />),
    })
    const Parent = defineComponent({
      setup: ({ onError }) => (onError(() => {}), { state: store }),
      render: ({ state }) => [<input />, <Child key={state.attempt} />],
    })
    const view = await mount(Parent)
    const input = view.find('input')
    await act(() => store.update({ isBroken: true }))
    expect(view.html()).toBe('<input></input>')
    await act(() => store.update({ isBroken: false, attempt: 1 }))
    expect(view.html()).toBe('<input></input><b></b>')
    expect(view.find('input')).toBe(input)
  })

  test("onError hears of a child's event handler, and the child stays", async () => {
    const Child = defineComponent({ render: () => <button onClick={fail} /> })
    const view = await mount(guardOf(() => <Child />).Guard)
    await fire(view.find('button'), 'click')
    expect(view.html()).toBe('<div><input></input><button></button>boom</div>')
  })

  test('onError hears of a native child in a slot', async () => {
    const { Guard, errors } = guardOf()
    const Native = failing(boom)
    const view = await show(() => use(Guard, {}, { default: () => element(Native) }))
    expect([errors, view.html()]).toEqual([[boom], '<div><input></input>boom</div>'])
  })

  test('the nearest onError keeps an error, unless it throws', async () => {
    const Child = defineComponent({ render: fail })
    const keeping = guardOf(() => <Child />)
    const passing = guardOf(
      () => <Child />,
      () => {
        throw new Error('passed on')
      },
    )
    const outer = guardOf(() => [<keeping.Guard />, <passing.Guard />])
    await mount(outer.Guard)
    expect([keeping.errors, passing.errors]).toEqual([[boom], [boom]])
    expect(outer.errors.map((error) => error.message)).toEqual(['passed on'])
  })

  test("a component's own error goes to its parent, not to its own onError", async () => {
    const own = jest.fn()
    const Child = defineComponent({ setup: ({ onError }) => onError(own), render: fail })
    const { Guard, errors } = guardOf(() => <Child />)
    await mount(Guard)
    expect([own.mock.calls, errors]).toEqual([[], [boom]])
  })

  test('a hook that throws does not keep a timer from being stopped', async () => {
    const stop = jest.fn()
    const isShown = createStore(true)
    const Child = defineComponent({
      setup({ onMounted, onBeforeUnmount }) {
        onBeforeUnmount(fail)
        onMounted(() => stop)
      },
    })
    const Toggle = defineComponent({
      setup: () => ({ isShown }),
      render: (state) => state.isShown && <Child />,
    })
    const { Guard, errors } = guardOf(() => <Toggle />)
    await mount(Guard)
    await act(() => isShown.replace(false))
    expect([stop.mock.calls.length, errors]).toEqual([1, [boom]])
  })

  test.each([
    ['a missing prop', { props: { label: required() } }, 'Bad needs the prop label'],
    ['an async setup', { setup: async () => ({}) }, 'cannot be async'],
    ['a store returned bare', { setup: () => createStore({}) }, '{ state: store }'],
    ['a hook that is no function', { setup: (on) => on.onMounted(1) }, 'a hook must be'],
    ['an undefined key', { setup: ({ inject }) => inject(undefined) }, 'string or a symbol'],
    ['an object as a child', { render: () => h('p', null, { type: 'script' }) }, 'type object'],
    ['a function as a child', { render: () => h('p', null, fail) }, 'type function'],
    ['a string as a listener', { render: () => h('p', { onclick: 'go()' }) }, 'must be a function'],
    ['innerHTML', { render: () => h('p', { innerHTML: '<b>' }) }, 'no attribute innerHTML'],
    ['.innerHTML', { render: () => h('p', { '.innerHTML': '<b>' }) }, 'no attribute .innerHTML'],
    [
      'dangerouslySetInnerHTML',
      { render: () => h('p', { dangerouslySetInnerHTML: { __html: '<b>' } }) },
      'no attribute dangerouslySetInnerHTML',
    ],
    ['className', { render: () => h('p', { className: 'a' }) }, 'such as class'],
  ])('%s is refused with a clear error', async (_, options, message) => {
    const Bad = defineComponent({ name: 'Bad', ...options })
    const { Guard, errors } = guardOf(() => <Bad />)
    await mount(Guard)
    expect(errors).toMatchObject([
      { code: 'INVALID_ARGUMENT', message: expect.stringContaining(message) },
    ])
  })
})
