/** @jest-environment jsdom */
import { settle } from '../support/slow-page'
import { types } from 'node:util'
import { act, render } from '@testing-library/react'
import { createStore } from 'truth-store'
import { useStore } from 'truth-store/react'
import { inProduction } from '../support/helpers'

inProduction()

const text = () => document.body.textContent

test('a hook keeps its one subscription from render to render', () => {
  const store = createStore({ a: 'A', b: 'B' })
  const watch = jest.spyOn(store, 'watch')
  const Show = ({ name }) => useStore(store, (s) => s[name])
  const { rerender } = render(<Show name="a" />)
  rerender(<Show name="b" />)
  // This is what the first closure gave, which the watcher must not take for no change.
  act(() => void store.update({ b: 'A' }))
  expect([text(), watch.mock.calls.length]).toEqual(['A', 1])
})

test('one that renders more often than the store commits is not recorded again', () => {
  const store = createStore({ noise: 0, a: 'A' })
  let recordings = 0
  const Show = () => useStore(store, (s) => ((recordings += +types.isProxy(s)), s.a))
  const { rerender } = render(<Show />)
  for (let count = 0; count < 50; count++) {
    rerender(<Show />)
    rerender(<Show />)
    settle(store, 1)
  }
  expect(recordings).toBeLessThanOrEqual(2)
})

test('a recorded selector that a render replaces runs on the next commit', () => {
  const store = createStore({ noise: 0, a: 'same', b: 'same' })
  const Show = ({ name }) => useStore(store, (s) => s[name])
  const { rerender } = render(<Show name="a" />)
  settle(store)
  rerender(<Show name="b" />)
  act(() => void store.update({ b: 'new' }))
  expect(text()).toBe('new')
})

test('a value that only a render has seen is put right by the next commit', () => {
  const store = createStore({ noise: 0 })
  let outside = 'A'
  const select = () => outside
  const Show = () => useStore(store, select)
  const { rerender } = render(<Show />)
  act(() => {
    settle(store, 1)
    outside = 'B'
    rerender(<Show />)
  })
  expect(text()).toBe('B')
  outside = 'A'
  act(() => settle(store, 1))
  expect(text()).toBe('A')
})

test("a readable whose watch is the app's own follows the latest closure too", () => {
  const store = createStore({ noise: 0, a: 'A', b: 'B' })
  let watchers = 0
  const wrapped = {
    ...store,
    watch(...args) {
      const stop = store.watch(...args)
      watchers++
      return () => (watchers--, stop())
    },
  }
  const Show = ({ name }) => useStore(wrapped, (s) => s[name])
  const { rerender, unmount } = render(<Show name="a" />)
  settle(store)
  rerender(<Show name="b" />)
  act(() => void store.update({ b: '2' }))
  expect([text(), watchers]).toEqual(['2', 1])
  unmount()
  expect(watchers).toBe(0)
})

test("so does one whose watch passes a part of the state on, and returns the store's own function", () => {
  const store = createStore({ noise: 0, part: { a: 'A', b: 'B' } })
  const part = {
    getState: () => store.state.part,
    getInitialState: () => store.getInitialState().part,
    watch: (select, listener, equals) => store.watch((s) => select(s.part), listener, equals),
  }
  const Show = ({ name }) => useStore(part, (s) => s[name])
  render(<Show name="a" />).rerender(<Show name="b" />)
  for (const next of ['1', '2']) {
    settle(store)
    act(() => void store.set((s) => s.part.b, next))
    expect(text()).toBe(next)
  }
})
