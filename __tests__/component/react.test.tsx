/** @jest-environment jsdom */
import { act, fireEvent, render } from '@testing-library/react'
import { Component, createRef, lazy, startTransition, Suspense, useLayoutEffect } from 'react'
import { createStore, derive } from 'truth-store'
import { defineComponent, h } from 'truth-store/component'
import { toReact, useSetup } from 'truth-store/component/react'
import { renderStrict } from '../support/react'
import { logHooks, silenceErrors } from './frameworks'

const timer = defineComponent({
  props: { step: 1 },
  setup({ props, emit, onMounted }) {
    const ticks = createStore(0)
    onMounted(() => {
      const id = setInterval(() => emit('tick', ticks.replace(ticks.state + props.state.step)), 100)
      return () => clearInterval(id)
    })
    return { ticks, label: derive([ticks, props], (n, { step }) => `${n} by ${step}`) }
  },
  render: ({ label }) => h('p', null, label),
})
const Timer = toReact(timer)
const HookTimer = (props) => <p>{useSetup(timer, props).label}</p>

const never = new Promise(() => {})
function Pending({ when = true }) {
  if (when) throw never
  return null
}

describe.each([
  ['toReact', Timer],
  ['useSetup', HookTimer],
])('a timer through %s', (_, Ticking) => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }))
  afterEach(() => jest.useRealTimers())
  const tick = () => act(() => jest.advanceTimersByTime(100))

  test('runs once under StrictMode, follows its props, and stops on unmount', () => {
    const onTick = jest.fn()
    const view = renderStrict(<Ticking onTick={onTick} />)
    expect(jest.getTimerCount()).toBe(1)
    tick()
    view.rerender(<Ticking onTick={onTick} step={10} />)
    tick()
    expect([view.container.textContent, onTick.mock.calls]).toEqual(['11 by 10', [[1], [11]]])
    view.unmount()
    expect(jest.getTimerCount()).toBe(0)
  })

  test('never starts in a first render that suspends', async () => {
    const start = jest.spyOn(window, 'setInterval')
    const page = (
      <Suspense fallback="wait">
        <Ticking />
        <Pending />
      </Suspense>
    )
    const view = await act(async () => render(page))
    expect([view.container.textContent, start.mock.calls]).toEqual(['wait', []])
    start.mockRestore()
  })

  test('keeps its props and listeners while a transition is stuck', async () => {
    const [shown, discarded] = [jest.fn(), jest.fn()]
    const page = (step, onTick) => (
      <Suspense>
        <Ticking step={step} onTick={onTick} />
        <Pending when={step > 1} />
      </Suspense>
    )
    const view = render(page(1, shown))
    await act(async () => startTransition(() => view.rerender(page(50, discarded))))
    tick()
    expect(view.container.textContent).toBe('1 by 1')
    expect([shown.mock.calls, discarded.mock.calls]).toEqual([[[1]], []])
  })

  test('stops while Suspense hides it, and goes on from where it was', async () => {
    const page = (isPending) => (
      <Suspense>
        <Ticking />
        <Pending when={isPending} />
      </Suspense>
    )
    const view = render(page(false))
    tick()
    await act(async () => view.rerender(page(true)))
    tick()
    await act(async () => view.rerender(page(false)))
    tick()
    expect(view.container.textContent).toBe('2 by 1')
  })

  test("shows new props by the time of the parent's layout effect", () => {
    const seen = []
    function Parent({ step }) {
      useLayoutEffect(() => void seen.push(document.querySelector('p').textContent))
      return <Ticking step={step} />
    }
    renderStrict(<Parent step={1} />).rerender(<Parent step={2} />)
    expect(seen.at(-1)).toBe('0 by 2')
  })
})

test('StrictMode runs setup once, and the hooks as a whole mount, unmount and mount', () => {
  const log = []
  const Logged = toReact(
    defineComponent({
      setup(context) {
        log.push('setup')
        logHooks(context, 'on', log)
      },
    }),
  )
  renderStrict(<Logged />)
  const mount = ['on beforeMount', 'on mounted']
  expect(log).toEqual(['setup', ...mount, 'on beforeUnmount', 'on unmounted', ...mount])
})

test('a tree that Suspense shows again with new props mounts, and does not update', async () => {
  const log = []
  const Logged = toReact(
    defineComponent({
      props: { n: 0 },
      setup: (context) => logHooks(context, 'on', log),
      render: (_, { props }) => props.n,
    }),
  )
  const page = (n) => (
    <Suspense>
      <Logged n={n} />
      <Pending when={n === 1} />
    </Suspense>
  )
  const view = render(page(0))
  await act(async () => view.rerender(page(1)))
  await act(async () => view.rerender(page(2)))
  const mount = ['on beforeMount', 'on mounted']
  expect(log).toEqual([...mount, 'on beforeUnmount', 'on unmounted', ...mount])
  expect(view.container.textContent).toBe('2')
})

test('listeners, refs and watchers of props still work after the remount of StrictMode', () => {
  const heard = []
  const Button = toReact(
    defineComponent({
      props: { n: 0 },
      setup({ props }) {
        props.watch(
          (p) => p.n,
          (n) => heard.push(n),
        )
        return { ref: { current: null } }
      },
      render: ({ ref }) => h('button', { ref, onClick: () => heard.push('click') }),
    }),
  )
  const handle = createRef()
  const view = renderStrict(<Button ref={handle} />)
  fireEvent.click(handle.current.ref.current)
  view.rerender(<Button ref={handle} n={1} />)
  expect(heard).toEqual(['click', 1])
})

test('a transition that renders new props tells no watcher until it commits', async () => {
  const heard = jest.fn()
  const renders = []
  const Watching = toReact(
    defineComponent({
      props: { n: 0 },
      setup: ({ props }) => void props.watch((p) => p.n, heard),
      render: (_, { props }) => void renders.push(props.n),
    }),
  )
  const page = (n) => (
    <Suspense>
      <Watching n={n} />
      <Pending when={n === 1} />
    </Suspense>
  )
  const view = render(page(0))
  await act(async () => startTransition(() => view.rerender(page(1))))
  expect(renders).toContain(1)
  await act(async () => view.rerender(page(2)))
  expect(heard.mock.calls).toEqual([[2, 0]])
})

test("with no onError above, a hook's error reaches React's own boundary", () => {
  silenceErrors()
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({ error })
    render = () => this.state.error?.message ?? this.props.children
  }
  const inner = defineComponent({
    setup: ({ onMounted }) =>
      onMounted(() => {
        throw new Error('boom')
      }),
  })
  const Outer = toReact(defineComponent({ render: () => h(inner) }))
  expect(render(<Outer />, { wrapper: Boundary }).container.textContent).toBe('boom')
})

test('several native children need no keys, and keyed ones keep their elements', () => {
  const Box = toReact(defineComponent({ render: (_, { slots }) => h('p', null, slots.default()) }))
  const page = (ids) => (
    <Box>
      <b />
      {ids.map((id) => (
        <i key={id} id={id} />
      ))}
    </Box>
  )
  const view = render(page(['a', 'b']))
  const first = view.container.querySelector('#a')
  view.rerender(page(['b', 'a']))
  expect(view.container.firstChild.lastChild).toBe(first)
})

test('a definition has one component, which has its name and can be loaded lazily', async () => {
  const named = defineComponent({ name: 'Greeting', render: () => 'hello' })
  expect(toReact(named)).toBe(toReact(named))
  expect(toReact(named).type.displayName).toBe('Greeting')
  const Lazy = lazy(async () => ({ default: toReact(named) }))
  const view = await act(async () => render(<Lazy />, { wrapper: Suspense }))
  expect(view.container.textContent).toBe('hello')
})

describe('when onBeforeUpdate writes', () => {
  function createWriting(log, draw) {
    return toReact(
      defineComponent({
        props: { n: 0 },
        setup(context) {
          const updates = createStore(0)
          logHooks(context, 'on', log)
          context.onBeforeUpdate(() => updates.update((n) => n + 1))
          return { updates }
        },
        render: ({ updates }, { props, slots }) => draw(updates, props, slots),
      }),
    )
  }

  test("StrictMode's trial of a new child does not start another update", () => {
    const [log, childLog] = [[], []]
    const child = defineComponent({ setup: (context) => logHooks(context, 'on', childLog) })
    const Writing = createWriting(log, (updates, { n }) => [
      updates,
      n > 0 && h(child, { key: updates }),
    ])
    const view = renderStrict(<Writing />)
    log.length = 0
    view.rerender(<Writing n={1} />)
    expect([view.container.textContent, log]).toEqual(['1', ['on beforeUpdate', 'on updated']])
    const life = ['on beforeMount', 'on mounted', 'on beforeUnmount', 'on unmounted']
    view.unmount()
    for (const hook of life) expect(childLog.filter((entry) => entry === hook)).toHaveLength(4)
  })

  test('a second render that suspends keeps no hook waiting', async () => {
    const log = []
    const Writing = createWriting(log, (updates, _, slots) => slots.default({ updates }))
    const page = (n) => (
      <Suspense fallback="wait">
        <Writing n={n}>{({ updates }) => <Pending when={updates > 0} />}</Writing>
      </Suspense>
    )
    const view = render(page(0))
    await act(async () => view.rerender(page(1)))
    expect(log.slice(2).join()).toBe('on beforeUpdate,on updated,on beforeUnmount,on unmounted')
  })
})

test('useSetup takes a fresh object among its props on each render', () => {
  const extra = createStore(0)
  const list = defineComponent({
    props: { items: [] },
    setup: ({ props }) => ({ count: derive([props, extra], (p, n) => p.items.length + n) }),
  })
  const shown = []
  const Count = ({ n }) => void shown.push(useSetup(list, { items: Array(n).fill(0) }).count)
  const view = render(<Count n={1} />)
  view.rerender(<Count n={2} />)
  act(() => void extra.replace(10))
  view.rerender(<Count n={1} />)
  act(() => void extra.replace(0))
  expect(shown.filter((count, at) => count !== shown[at - 1])).toEqual([1, 2, 12, 11, 1])
})
