/** @jest-environment jsdom */
import { makeNoise, settle } from '../support/slow-page'
import { act, render } from '@testing-library/react'
import { flushSync } from 'react-dom'
import { createStore, derive } from 'truth-store'
import { createTruth, useStore } from 'truth-store/react'
import { isCollected } from '../support/helpers'
import { renderCounter } from '../support/react'

const text = () => document.body.textContent

/** Each way to show what `select` gives. */
const WAYS = {
  useTruthSelector(store, select) {
    const { useTruthSelector } = createTruth(store)
    return () => JSON.stringify(useTruthSelector(select))
  },
  'useTruthSelector with deps'(store, select) {
    const { useTruthSelector } = createTruth(store)
    return () => JSON.stringify(useTruthSelector(select, []))
  },
  useTruthLens(store, select) {
    const { useTruthLens } = createTruth(store)
    return () => JSON.stringify(useTruthLens(select)[0])
  },
  useStore: (store, select) => () => JSON.stringify(useStore(store, select)),
  connect: (store, select) =>
    createTruth(store).connect(
      ({ value }) => JSON.stringify(value),
      (s) => ({ value: select(s) }),
    ),
  'a lens'(store, select) {
    const lens = store.storeFor(select)
    return () => JSON.stringify(useStore(lens))
  },
  'a derived value'(store, select) {
    const derived = derive([store], select)
    return () => JSON.stringify(useStore(derived))
  },
}

test.each(['useTruthSelector', 'useTruthLens', 'useStore'])(
  'with %s, a selector that is kept outside its component runs on each render',
  (way) => {
    let now = 0
    const Show = WAYS[way](createStore({ due: 10 }), (s) => s.due - now)
    const { rerender } = render(<Show />)
    now = 3
    rerender(<Show />)
    expect(text()).toBe('7')
  },
)

test.each(['useTruthSelector', 'useStore', 'connect', 'a derived value'])(
  'with %s, nested objects that hold the same data cause no render',
  (way) => {
    const store = createStore({ noise: 0, rows: [{ id: 1, at: new Date(0), done: false }] })
    const Show = WAYS[way](store, (s) => s.rows.map(({ id, at }) => ({ id, on: [new Date(+at)] })))
    const { Counted, renders } = renderCounter()
    render(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    act(() => makeNoise(store))
    act(() => void store.update((s) => (s.rows[0].done = true)))
    expect(renders.show).toBe(1)
    act(() => void store.update((s) => (s.rows[0].id = 2)))
    expect([renders.show, text()]).toEqual([2, expect.stringContaining('"id":2')])
  },
)

describe.each(Object.keys(WAYS))('with %s', (way) => {
  test.each([
    ['puts the value back', (store) => store.update({ n: 0 })],
    ['puts the state back', (store, before) => store.replace(before)],
    ['throws', () => null.fail],
  ])('a render amid a batch that then %s leaves no stale screen', (_, end) => {
    const store = createStore({ noise: 0, n: 0 })
    const Show = WAYS[way](store, (s) => s.n)
    const { rerender } = render(<Show />)
    settle(store)
    const before = store.state
    const seen = []
    act(() => {
      try {
        store.batch(() => {
          store.update({ n: 1 })
          flushSync(() => rerender(<Show isAgain />))
          seen.push(text())
          end(store, before)
        })
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError)
      }
    })
    expect([...seen, text()]).toEqual(['1', '0'])
  })

  test('a component that is skipped, and never renders again, keeps no old tree alive', async () => {
    const store = createStore({ noise: 0, n: 0, large: [] })
    // A function, since the test's own frame would hold the list.
    const addList = () => new WeakRef(store.update({ large: [1] }).large)
    const refs = [addList()]
    const Show = WAYS[way](store, (s) => s.n)
    render(<Show />)
    refs.push(addList())
    settle(store)
    store.update({ large: [3] })
    for (const ref of refs) expect(await isCollected(ref)).toBe(true)
    expect(text()).toBe('0')
  })
})

test('a derived value that was read once, and has no listener, keeps no old tree alive', async () => {
  const store = createStore({ n: 0, large: [] })
  const ref = new WeakRef(store.update({ large: [1] }).large)
  const double = derive(store, (s) => s.n * 2)
  expect(double.state).toBe(0)
  store.update({ n: 1, large: [2] })
  expect([await isCollected(ref), double.state]).toEqual([true, 2])
})
