import { Component, createRef, forwardRef, memo, type ReactNode } from 'react'
import { createStore, Truth } from 'truth-store'
import { createTruth, useLocalStore, useStore } from 'truth-store/react'
import { typeOf } from './expect-type'

const store = createStore({ count: 0, names: ['Ada'] })
const { Provider, connect, useTruthSelector, useTruthLens, useTruthUpdate } = createTruth(store)

class Cart extends Truth<{ items: string[] }> {
  add(item: string): void {
    this.update((s) => s.items.push(item))
  }
}
const cart = createTruth(new Cart({ items: [] }))

export function useAll(): void {
  typeOf(useTruthSelector((s) => s.count)).is<number>()
  typeOf(
    useTruthSelector(
      (s) => s.names,
      [1],
      (a, b) => a.length === b.length,
    ),
  ).is<string[]>()
  typeOf(
    useTruthSelector(
      (s) => s.names,
      (a, b) => a.length === b.length,
    ),
  ).is<string[]>()
  typeOf(useStore(store.storeFor((s) => s.names))).is<string[]>()
  typeOf(
    useStore(
      useLocalStore(() => createStore({ n: 1 })),
      (s) => s.n,
    ),
  ).is<number>()
  typeOf(cart.useTruthStore()).is<Cart>()
  typeOf(cart.useTruthSelector((s) => s.items)).is<string[]>()
  const [count, setCount] = useTruthLens((s) => s.count)
  setCount((previous) => previous + count)
  // @ts-expect-error: wrong value for the place
  setCount('1')
  // @ts-expect-error: no such key
  useTruthUpdate()({ cuont: 1 })
}

interface Props {
  count: number
  label: string
  hint?: string
  add(by: number): void
}
declare const View: (props: Props) => ReactNode
declare class ClassView extends Component<Props> {
  static defaultProps: { label: string }
}

const Both = connect(
  View,
  (s) => ({ count: s.count }),
  (update) => ({ add: (by: number) => update((s) => (s.count += by)) }),
)
const StateOnly = connect(memo(View), (s, own) => ({ count: s.count + own.label.length }), null)
const WithOwn = connect(View, (s, own: { at: number }) => ({ label: s.names[own.at] ?? '' }))
const OfClass = connect(
  ClassView,
  (s) => ({ count: s.count }),
  () => ({ add() {} }),
)
const OfRef = connect(
  forwardRef<HTMLElement, { count: number }>(() => null),
  (s) => ({ count: s.count }),
)
const add = (): void => {}

export const accepted = [
  <Both label="a" />,
  <Both label="a" hint="b" />,
  <StateOnly label="a" add={add} />,
  <WithOwn at={1} count={1} add={add} />,
  <OfClass ref={createRef<ClassView>()} />,
  <OfRef ref={createRef<HTMLElement>()} />,
  <Provider initialState={{ count: 1, names: [] }} />,
]

export const refused = [
  // @ts-expect-error: label is not supplied by a map
  <Both />,
  // @ts-expect-error: count is supplied by a map
  <Both label="a" count={1} />,
  // @ts-expect-error: add is not supplied when the second map is null
  <StateOnly label="a" />,
  // @ts-expect-error: the map asks for `at`
  <WithOwn count={1} add={add} />,
  // @ts-expect-error: a ref of the wrong type
  <OfClass ref={createRef<HTMLElement>()} />,
  // @ts-expect-error: the state is incomplete
  <Provider initialState={{ count: 1 }} />,
  // @ts-expect-error: a store or an initial state, not both
  <Provider store={store} initialState={store.state} />,
]

// @ts-expect-error: the map gives count the wrong type
connect(View, (s) => ({ count: s.names }))
