/** @jest-environment jsdom */
import { act, fireEvent, screen } from '@testing-library/react'
import { useState } from 'react'
import { createStore, deepEqual, derive, untracked } from 'truth-store'
import { createTruth, useLocalStore, useStore } from 'truth-store/react'
import { captureWarnings, errorOf } from '../support/helpers'
import { renderStrict } from '../support/react'

const text = () => document.body.textContent
const store = createStore({ a: 'A', b: 'B' })
const { Provider, connect, useTruthLens, useTruthSelector, useTruthStore, useTruthUpdate } =
  createTruth(store)
const all = (s) => s.a

test.each([
  ['useTruthSelector(selector, null)', (select) => useTruthSelector(select, null)],
  ['useTruthSelector(selector, null, null)', (select) => useTruthSelector(select, null, null)],
  [
    'useTruthSelector(selector, null, equals)',
    (select) => useTruthSelector(select, null, deepEqual),
  ],
  ['useStore(store, selector, null)', (select) => useStore(store, select, null)],
  ['useStore(store, null, null)', (select) => select(useStore(store, null, null))],
])('%s takes null for no argument, and follows a prop', (_, useValue) => {
  const Show = ({ name }) => useValue((s) => s[name])
  renderStrict(<Show name="a" />).rerender(<Show name="b" />)
  expect(text()).toBe('B')
})

test.each([
  [() => useTruthSelector(all, { equalityFn: deepEqual }), 'an equals function'],
  [() => useTruthSelector(all, 'id'), 'an array of deps'],
  [() => useTruthSelector(all, deepEqual, [1]), 'in that order'],
  [() => useTruthSelector(all, [], { equalityFn: deepEqual }), 'equals must be a function'],
  [() => useTruthSelector(), 'a selector must be a function'],
  [() => useStore(store, all, [1]), 'equals must be a function'],
  [() => useStore(store, 'a'), 'a selector must be a function'],
  [() => useTruthStore(all), 'use useTruthSelector'],
  [() => useTruthUpdate(all), 'use useTruthSelector'],
  [() => useTruthLens('a'), 'a selector must be a function'],
  [() => useLocalStore(store), '() => createStore(initial)'],
  [() => useLocalStore(() => ({ n: 1 })), 'must return a store'],
  [() => <Provider store={store.state} />, "Provider's store"],
  [() => connect(undefined, all), 'the component first'],
  [() => connect('p', 'a'), 'mapState must be a function'],
  [() => connect('p', null, { add() {} }), 'mapUpdate must be a function'],
  [() => createTruth(store.state), 'createTruth needs a store'],
])('%s is refused with what belongs there', (Wrong, message) => {
  expect(errorOf(() => renderStrict(<Wrong />))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})

describe('a value derived from several stores', () => {
  function setUp() {
    const [cart, user] = [createStore({ items: 1 }), createStore({ name: 'Ada' })]
    const both = derive([cart, user], (cartState, userState) => ({ ...cartState, ...userState }))
    return { cart, user, ...createTruth(both) }
  }

  test("feeds connect and the selector hook, with the stores' own methods as callbacks", () => {
    const { cart, user, connect, useTruthSelector } = setUp()
    const Button = connect(
      ({ label, add }) => <button onClick={add}>{label}</button>,
      (s) => ({ label: `${s.name} ${s.items}` }),
      () => ({ add: () => cart.update((s) => s.items++) }),
    )
    const Name = () => useTruthSelector((s) => `, ${s.name}`)
    renderStrict([<Button key="button" />, <Name key="name" />])
    fireEvent.click(screen.getByRole('button'))
    act(() => void user.update({ name: 'Bo' }))
    expect(text()).toBe('Bo 2, Bo')
  })

  test('refuses the hooks that write', () => {
    const { useTruthLens, useTruthUpdate } = setUp()
    for (const Wrong of [() => useTruthLens((s) => s.name), () => useTruthUpdate()]) {
      expect(errorOf(() => renderStrict(<Wrong />)).message).toContain('derived value')
    }
  })
})

describe('a selector that reads another store', () => {
  const root = createStore({ cart: { items: 1 }, name: 'Ada' })
  const lens = root.storeFor((s) => s.cart)

  test('is warned about once, by its text and with the fix', () => {
    const warn = captureWarnings()
    const Show = createTruth(lens).connect('p', () => ({ children: lens.root.state.name }))
    renderStrict([<Show key={1} />, <Show key={2} />])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/lens\.root\.state\.name.*derive/s)]])
  })

  test('is left in peace if it is untracked', () => {
    const warn = captureWarnings()
    const Show = () =>
      useStore(
        lens,
        untracked(() => root.state.name),
      )
    renderStrict(<Show />)
    expect([text(), warn.mock.calls]).toEqual(['Ada', []])
  })
})

test('a Provider that is first taken after components have mounted serves its subtree alone', () => {
  const truth = createTruth(store)
  const Show = () => [truth.useTruthSelector(all), useState('.')[0]]
  const { rerender } = renderStrict([<Show key="outer" />])
  rerender([
    <Show key="outer" />,
    <truth.Provider key="inner" initialState={{ a: 'own' }}>
      <Show />
    </truth.Provider>,
  ])
  expect(text()).toBe('A.own.')
})
