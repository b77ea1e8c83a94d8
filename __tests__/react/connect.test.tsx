/** @jest-environment jsdom */
import { act, fireEvent, screen } from '@testing-library/react'
import { Component, createRef, forwardRef, memo } from 'react'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'
import { renderStrict } from '../support/react'

function setUp() {
  const store = createStore({ a: 1, b: 10 })
  const seen = []
  // StrictMode repeats a render with the same props object, so distinct ones count renders.
  const Spy = (props) => void (seen.at(-1) === props || seen.push(props))
  const write = (change) => act(() => void store.update(change))
  return { store, write, seen, Spy, ...createTruth(store) }
}

const View = ({ value, add }) => <button onClick={add}>{value}</button>
class ClassView extends Component {
  render() {
    return <View {...this.props} />
  }
}
const RefView = forwardRef((props, ref) => (
  <p ref={ref}>
    <View {...props} />
  </p>
))

test.each([
  ['function', View],
  ['class', ClassView],
  ['memo', memo(View)],
  ['forwardRef', RefView],
])('connect supplies a %s component', (_, component) => {
  const Connected = setUp().connect(
    component,
    (s, { name }) => ({ value: s[name] }),
    (update, { name }) => ({ add: () => update((s) => s[name]++) }),
  )
  renderStrict(<Connected name="b" />)
  fireEvent.click(screen.getByRole('button'))
  expect(screen.getByRole('button').textContent).toBe('11')
})

test('a ref is forwarded only when one is given', () => {
  const { connect, Spy, seen } = setUp()
  const [A, B, C] = [ClassView, RefView, Spy].map((component) => connect(component, null, null))
  const refs = [createRef(), createRef()]
  renderStrict(
    <>
      <A ref={refs[0]} />
      <B ref={refs[1]} />
      <C own={1} />
    </>,
  )
  expect(refs[0].current).toBeInstanceOf(ClassView)
  expect(refs[1].current.tagName).toBe('P')
  expect(Object.keys(seen[0])).toEqual(['own'])
})

test('it renders only when the props that it passes on changed', () => {
  const { connect, write, Spy, seen } = setUp()
  const Connected = connect(Spy, (s) => ({ a: s.a }))
  const { rerender } = renderStrict(<Connected own={1} a="overridden" />)
  write({ b: 11 })
  rerender(<Connected own={1} a="still overridden" />)
  write({ a: 2 })
  rerender(<Connected own={2} />)
  expect(seen).toEqual([
    { own: 1, a: 1 },
    { own: 1, a: 2 },
    { own: 2, a: 2 },
  ])
})

test('callbacks are stable while own props are, also with a ref', () => {
  const { connect, store, write, Spy, seen } = setUp()
  const Connected = connect(
    Spy,
    (s) => ({ a: s.a }),
    (_update, _own, given) => ({ store: () => given }),
  )
  const ref = createRef()
  const { rerender } = renderStrict(<Connected own={1} ref={ref} />)
  write({ a: 2 })
  rerender(<Connected own={2} ref={ref} />)
  expect(seen[1].store).toBe(seen[0].store)
  expect(seen[2].store).not.toBe(seen[0].store)
  expect(seen[0].store()).toBe(store)
})

test("with no state map it does not subscribe, and it uses the Provider's store", () => {
  const { connect, Provider } = setUp()
  const other = createStore({ a: 5 })
  const watch = jest.spyOn(other, 'watch')
  const Connected = connect(View, null, (update) => ({ add: () => update((s) => s.a++) }))
  renderStrict(
    <Provider store={other}>
      <Connected />
    </Provider>,
  )
  fireEvent.click(screen.getByRole('button'))
  expect(other.state.a).toBe(6)
  expect(watch).not.toHaveBeenCalled()
})
