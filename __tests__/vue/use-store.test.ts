/** @jest-environment jsdom */
import { createStore, deepEqual, derive } from 'truth-store'
import { useStore } from 'truth-store/vue'
import {
  effectScope,
  h,
  isProxy,
  isRef,
  nextTick,
  onBeforeUnmount,
  onUnmounted,
  reactive,
  ref,
  shallowRef,
  watch,
} from 'vue'
import { errorOf, isCollected } from '../support/helpers'
import { countWatchers, inScope, mount } from '../support/vue'

const createTodos = () =>
  createStore({ noise: 0, todos: { a: { title: 'Pack' }, b: { title: 'Go' } } })

test('a component renders once for a burst of changes, and not for other parts', async () => {
  const store = createTodos()
  const render = jest.fn((title) => h('p', title.value))
  const { root } = mount(() => {
    const title = useStore(store, (s) => s.todos.a.title)
    return () => render(title)
  })
  store.update((s) => s.noise++)
  await nextTick()
  expect(render).toHaveBeenCalledTimes(1)

  store.set((s) => s.todos.a.title, 'Pay')
  store.set((s) => s.todos.a.title, 'Park')
  await nextTick()
  expect(root.textContent).toBe('Park')
  expect(render).toHaveBeenCalledTimes(2)
})

test('it reads a whole store, a lens and a derived value', async () => {
  const store = createStore({ count: 1 })
  const { root } = mount(() => {
    const whole = useStore(store)
    const part = useStore(store.storeFor((s) => s.count))
    const double = useStore(derive(store, (s) => s.count * 2))
    return () => `${whole.value.count} ${part.value} ${double.value}`
  })
  store.update({ count: 4 })
  await nextTick()
  expect(root.textContent).toBe('4 4 8')
})

test('a fresh result keeps its identity while it is equal, by the given test if any', () => {
  const store = createTodos()
  const ids = inScope(() => useStore(store, (s) => Object.keys(s.todos)))
  const nested = inScope(() => useStore(store, (s) => [Object.keys(s.todos)], deepEqual))
  const listener = jest.fn()
  inScope(() => watch([ids, nested], listener, { flush: 'sync' }))
  const before = [ids.value, nested.value]

  store.set((s) => s.todos.a.title, 'Pay')
  expect(ids.value).toBe(before[0])
  expect(nested.value).toBe(before[1])
  expect(listener).not.toHaveBeenCalled()
})

test('the result is a ref that refuses assignment', () => {
  const count = inScope(() => useStore(createStore(1)))
  expect(isRef(count)).toBe(true)
  expect(errorOf(() => (count.value = 2))).toMatchObject({
    code: 'READ_ONLY',
    message: expect.stringContaining('useLens'),
  })
  expect(count.value).toBe(1)
})

test.each([
  ['a state in place of a store', () => useStore(createTodos().state)],
  ['no store', () => useStore(undefined)],
  ['a key in place of a selector', () => useStore(createTodos(), 'todos')],
  ['a list in place of equals', () => useStore(createTodos(), (s) => s, [])],
])('%s is refused at the call', (_, call) => {
  expect(errorOf(call).code).toBe('INVALID_ARGUMENT')
})

test('frozen state, Maps, Sets and opaque values come out unwrapped', () => {
  class Session {}
  const store = createStore({
    user: { tags: ['a'] },
    byId: new Map([[1, { n: 1 }]]),
    seen: new Set([1]),
    when: new Date(0),
    session: new Session(),
  })
  for (const key of Object.keys(store.state)) {
    const value = inScope(() => useStore(store, (s) => s[key]))
    expect(value.value).toBe(store.state[key])
    expect(reactive({ value }).value).toBe(store.state[key])
  }
  expect(isProxy(inScope(() => useStore(store, (s) => ({ ...s }))).value)).toBe(false)
  expect(ref(store.state.byId).value).toBe(store.state.byId)
})

test.each([
  ['shallow ref', (current) => current],
  ['getter', (current) => () => current.value],
  ['deep ref', (current) => () => ref(current.value).value],
])('a store given as a %s can be swapped', async (_, wrap) => {
  const [first, second] = [createStore('a'), createStore('b')]
  const watchers = countWatchers(first)
  const current = shallowRef(first)
  const { root } = mount(() => {
    const text = useStore(wrap(current))
    return () => text.value
  })
  expect(watchers()).toBe(1)
  current.value = second
  await nextTick()
  second.replace('c')
  await nextTick()
  expect(root.textContent).toBe('c')
  expect(watchers()).toBe(0)
})

test('the ref is current inside a batch, and again after the batch is rolled back', () => {
  const store = createStore({ count: 0 })
  const count = inScope(() => useStore(store, (s) => s.count))
  const seen = [count.value]
  const failing = () => {
    store.update({ count: 1 })
    seen.push(count.value)
    throw new Error('no')
  }
  expect(() => store.batch(failing)).toThrow('no')
  expect([...seen, count.value]).toEqual([0, 1, 0])
})

test('a read inside a batch does not swallow its notification', () => {
  const store = createStore({ count: 0 })
  const count = inScope(() => useStore(store, (s) => s.count))
  const listener = jest.fn()
  inScope(() => watch(count, (value) => listener(value), { flush: 'sync' }))
  store.batch(() => {
    store.update({ count: 1 })
    expect(count.value).toBe(1)
  })
  expect(listener.mock.calls).toEqual([[1]])
})

test('a ref does not keep an old tree alive', async () => {
  const store = createStore({ name: 'Ada', big: {} })
  store.update({ big: { version: 1 } })
  const old = new WeakRef(store.state.big)
  const name = inScope(() => useStore(store, (s) => s.name))
  expect(name.value).toBe('Ada')
  store.update({ big: { version: 2 } })
  expect(await isCollected(old)).toBe(true)
})

describe('clean-up', () => {
  test('unmounting ends the subscription', () => {
    const store = createStore(0)
    const watchers = countWatchers(store)
    const { unmount } = mount(() => {
      const count = useStore(store)
      return () => count.value
    })
    expect(watchers()).toBe(1)
    unmount()
    expect(watchers()).toBe(0)
  })

  test('after its scope stops, a ref reads the current state and never subscribes again', () => {
    const store = createStore([1, 2])
    const watchers = countWatchers(store)
    const [scope, index] = [effectScope(), ref(0)]
    const item = scope.run(() => useStore(store, (s) => s[index.value]))
    expect([item.value, watchers()]).toEqual([1, 1])

    scope.stop()
    index.value = 1
    store.replace([3, 4])
    expect([item.value, watchers()]).toEqual([4, 0])
  })

  test('outside any scope it keeps listening, with no warning', () => {
    const store = createStore(0)
    const listener = jest.fn()
    const stop = watch(useStore(store), (value) => listener(value), { flush: 'sync' })
    store.replace(1)
    stop()
    expect(listener.mock.calls).toEqual([[1]])
  })
})

describe('a selector that throws', () => {
  test('does not crash a row whose item was just deleted, nor its unmount hooks', async () => {
    const store = createTodos()
    const farewells = []
    const Row = {
      props: ['id'],
      setup(props) {
        const title = useStore(store, (s) => s.todos[props.id].title)
        watch(title, () => {})
        onBeforeUnmount(() => farewells.push(title.value))
        onUnmounted(() => farewells.push(title.value))
        return () => h('li', title.value)
      },
    }
    const { root, errors } = mount(() => {
      const ids = useStore(store, (s) => Object.keys(s.todos))
      return () => ids.value.map((id) => h(Row, { id, key: id }))
    })

    store.update((s) => delete s.todos.a)
    await nextTick()
    expect(root.textContent).toBe('Go')
    expect(errors).toEqual([])
    expect(farewells).toEqual(['Pack', 'Pack'])
  })

  test('reaches the error handler if its component stays, which recovers later', async () => {
    const store = createTodos()
    const { root, errors } = mount(() => {
      const title = useStore(store, (s) => s.todos.a.title)
      return () => h('p', title.value)
    })
    store.update((s) => delete s.todos.a)
    await nextTick()
    expect(errors).toEqual([expect.any(TypeError)])

    store.set((s) => s.todos.a, { title: 'Back' })
    await nextTick()
    expect(root.textContent).toBe('Back')
  })
})
