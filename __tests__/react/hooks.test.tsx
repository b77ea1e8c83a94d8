/** @jest-environment jsdom */
import { makeNoise, settle } from '../support/slow-page'
import { act, fireEvent, screen } from '@testing-library/react'
import { memo, startTransition, Suspense, use, useEffect, useLayoutEffect, useState } from 'react'
import { createStore, deepEqual, derive, Truth } from 'truth-store'
import { createTruth, useLocalStore, useStore } from 'truth-store/react'
import { captureWarnings, errorOf, inProduction, isCollected } from '../support/helpers'
import { renderCounter, renderStrict } from '../support/react'

function setUp() {
  const store = createStore({
    noise: 0,
    a: 'A',
    b: 'B',
    rows: { x: { title: 'X' }, y: { title: 'Y' } },
  })
  const write = (change) => act(() => void store.update(change))
  return { store, write, ...createTruth(store), ...renderCounter() }
}
const text = () => document.body.textContent

describe('useTruthSelector', () => {
  test('renders only the component whose value changed, with no Provider', () => {
    const { write, useTruthSelector, Counted, renders } = setUp()
    const Show = ({ name }) => useTruthSelector((s) => s[name])
    renderStrict(
      ['a', 'b'].map((name) => (
        <Counted key={name} id={name}>
          <Show name={name} />
        </Counted>
      )),
    )
    write({ a: '1' })
    write({ noise: 1 })
    expect([text(), renders]).toEqual(['1B', { a: 2, b: 1 }])
  })

  test('holds its selector until deps change', () => {
    const { write, useTruthSelector } = setUp()
    const Show = ({ name, dep }) => useTruthSelector((s) => s[name], [dep])
    const { rerender } = renderStrict(<Show name="a" dep={1} />)
    rerender(<Show name="b" dep={1} />)
    write({ a: '1' })
    expect(text()).toBe('1')
    rerender(<Show name="b" dep={2} />)
    expect(text()).toBe('B')
  })

  test.each([
    ['second', (select) => [select, deepEqual]],
    ['third', (select) => [select, [], deepEqual]],
  ])('takes equals as its %s argument', (_, args) => {
    const { write, useTruthSelector, Counted, renders } = setUp()
    const Show = () => useTruthSelector(...args((s) => [[s.a.length]]))[0][0]
    renderStrict(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    write({ a: 'Z' })
    write({ a: 'ZZ' })
    expect([text(), renders.show]).toEqual(['2', 2])
  })

  test('a fresh result keeps its identity while equal, across commits and closures', () => {
    const { write, useTruthSelector, Counted, renders } = setUp()
    const seen = new Set()
    const Show = () => void seen.add(useTruthSelector((s) => ({ size: s.a.length })))
    const { rerender } = renderStrict(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    write({ a: 'Z' })
    expect(renders.show).toBe(1)
    rerender(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    expect(seen.size).toBe(1)
  })

  test('a result that is never equal does not loop', () => {
    const { write, useTruthSelector, Counted, renders } = setUp()
    const Show = () => useTruthSelector((s) => [s.a], Object.is)
    renderStrict(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    write({ a: '1' })
    expect([text(), renders.show]).toEqual(['1', 2])
  })

  test('a row whose item was just deleted does not crash', () => {
    const { write, useTruthSelector } = setUp()
    const Row = memo(({ id }) => useTruthSelector((s) => s.rows[id].title))
    const List = () =>
      useTruthSelector((s) => Object.keys(s.rows)).map((id) => <Row key={id} id={id} />)
    renderStrict(<List />)
    write((s) => delete s.rows.x)
    expect(text()).toBe('Y')
  })

  test("a selector's error reaches React if the component stays", () => {
    const { write, useTruthSelector } = setUp()
    const Row = () => useTruthSelector((s) => s.rows.x.title)
    renderStrict(<Row />)
    expect(() => write((s) => delete s.rows.x)).toThrow(TypeError)
  })

  test('an update between render and subscription is not missed', () => {
    const { store, useTruthSelector } = setUp()
    const Show = () => {
      useLayoutEffect(() => void store.update({ a: 'early' }), [])
      return useTruthSelector((s) => s.a)
    }
    renderStrict(<Show />)
    expect(text()).toBe('early')
  })

  test('does not keep old trees alive', async () => {
    const { store, write, useTruthSelector } = setUp()
    const ref = new WeakRef(store.update({ noise: 1 }))
    const Show = () => useTruthSelector((s) => s.a)
    renderStrict(<Show />)
    write({ noise: 2 })
    expect(await isCollected(ref)).toBe(true)
    expect(text()).toBe('A')
  })

  test('unsubscribes on unmount', () => {
    const { store, useTruthSelector } = setUp()
    const selector = jest.fn((s) => s.a)
    const Show = () => useTruthSelector(selector)
    renderStrict(<Show />).unmount()
    selector.mockClear()
    store.update({ a: '1' })
    expect(selector).not.toHaveBeenCalled()
  })

  test('in development, an impure selector is shown and named', () => {
    const warn = captureWarnings()
    const { store, useTruthSelector } = setUp()
    let outside = ''
    const Show = () => useTruthSelector((s) => s.a + outside)
    renderStrict(<Show />)
    for (outside of ['', '1', '2']) act(() => settle(store))
    expect(text()).toBe('A2')
    expect(warn.mock.calls).toEqual([[expect.stringContaining('s.a + outside')]])
  })
})

describe('with the development check off', () => {
  inProduction()

  test('the latest closure is used, and its paths are the ones watched', () => {
    const { store, write, useTruthSelector } = setUp()
    const Show = ({ name }) => useTruthSelector((s) => s[name])
    const { rerender } = renderStrict(<Show name="a" />)
    settle(store)
    rerender(<Show name="b" />)
    expect(text()).toBe('B')
    write({ b: '2' })
    expect(text()).toBe('2')
  })

  test('a closure from a render that React discards changes nothing', async () => {
    const { store, write, useTruthSelector } = setUp()
    const never = new Promise(() => {})
    const tried = new Set()
    const Show = ({ name }) => {
      const value = useTruthSelector((s) => s[name])
      tried.add(name)
      return name === 'b' ? use(never) : value
    }
    const App = () => {
      const [name, setName] = useState('a')
      const onClick = () => startTransition(() => setName('b'))
      return (
        <button onClick={onClick}>
          <Suspense>
            <Show name={name} />
          </Suspense>
        </button>
      )
    }
    renderStrict(<App />)
    await act(async () => fireEvent.click(screen.getByRole('button')))
    settle(store)
    await act(async () => write({ a: '1' }))
    expect([text(), tried.has('b')]).toEqual(['1', true])
  })

  test('every hook and connect skip unrelated updates', () => {
    const { store, write, useTruthSelector, useTruthLens, connect } = setUp()
    const selector = jest.fn((s) => s.a)
    const Connected = connect(
      ({ a }) => a,
      (s) => ({ a: selector(s) }),
    )
    const Hooks = () => [
      useTruthSelector(selector),
      useTruthLens(selector)[0],
      useStore(store, selector),
    ]
    renderStrict(
      <>
        <Hooks />
        <Connected />
      </>,
    )
    settle(store)
    selector.mockClear()
    makeNoise(store)
    expect(selector).not.toHaveBeenCalled()
    write({ a: '1' })
    expect(text()).toBe('1111')
  })
})

test('useTruthUpdate is stable and does not subscribe', () => {
  const { store, write, useTruthUpdate, Counted, renders } = setUp()
  const seen = new Set()
  const Button = () => void seen.add(useTruthUpdate())
  const { rerender } = renderStrict(
    <Counted id="button">
      <Button />
    </Counted>,
  )
  write({ a: '1' })
  expect(renders.button).toBe(1)
  rerender(
    <Counted id="button">
      <Button />
    </Counted>,
  )
  expect([...seen]).toEqual([store.update])
})

describe('useTruthLens', () => {
  function mount(select) {
    const context = setUp()
    const setters = new Set()
    const Show = ({ id }) => {
      const [value, setValue] = context.useTruthLens((s) => select(s, id))
      setters.add(setValue)
      return JSON.stringify(value)
    }
    const { rerender } = renderStrict(<Show id="x" />)
    const set = (next) => act(() => [...setters].at(-1)(next))
    return { ...context, setters, set, show: (id) => rerender(<Show id={id} />) }
  }

  test('takes a value or an updater, whose result is stored as useState would', () => {
    const { store, set } = mount((s, id) => s.rows[id])
    set({ title: '1' })
    const { x } = store.state.rows
    set((row) => ({ title: `${row.title}2`, wasReal: row === x }))
    expect(text()).toBe('{"title":"12","wasReal":true}')
    set(() => undefined)
    expect(store.state.rows.x).toBeUndefined()
  })

  test('has one setter, which follows the latest selector', () => {
    const { store, set, show, setters } = mount((s, id) => s.rows[id].title)
    show('y')
    set('new')
    expect(store.state.rows).toEqual({ x: { title: 'X' }, y: { title: 'new' } })
    expect(setters.size).toBe(1)
  })

  test('reads undefined and refuses writes when its place is gone', () => {
    const { write, setters } = mount((s, id) => s.rows[id].title)
    write((s) => delete s.rows.x)
    const [setValue] = setters
    expect(text()).toBe('')
    expect(errorOf(() => setValue((title) => title.trim())).code).toBe('MISSING_PLACE')
  })

  test("a child's effect writes to the place of the same render", () => {
    const { store, useTruthLens } = setUp()
    const Child = ({ name, set }) => void useLayoutEffect(() => set(`${name}!`), [name, set])
    const Parent = ({ name }) => <Child name={name} set={useTruthLens((s) => s[name])[1]} />
    renderStrict(<Parent name="a" />).rerender(<Parent name="b" />)
    expect(store.state).toMatchObject({ a: 'a!', b: 'b!' })
  })
})

describe('useStore', () => {
  test('reads a store, a derived value and a lens made during render', () => {
    const { store, write, Counted, renders } = setUp()
    const both = derive(store, (s) => s.a + s.b)
    const Show = () => [
      useStore(store, (s) => s.a),
      useStore(both),
      useStore(store.storeFor((s) => s.rows.x)).title,
    ]
    renderStrict(
      <Counted id="show">
        <Show />
      </Counted>,
    )
    write({ noise: 1 })
    write({ a: '1' })
    write((s) => (s.rows.x.title = '2'))
    expect([text(), renders.show]).toEqual(['11B2', 3])
  })

  test('follows a change of store', () => {
    const [first, second] = [createStore('1'), createStore('2')]
    const Show = ({ store }) => useStore(store)
    renderStrict(<Show store={first} />).rerender(<Show store={second} />)
    act(() => void [second.replace('3'), first.replace('4')])
    expect(text()).toBe('3')
  })

  test("on a lens, runs its selector only for that part's changes", () => {
    const { store, write } = setUp()
    const lens = store.storeFor((s) => s.rows.x)
    const selector = jest.fn((row) => row.title)
    const Show = () => useStore(lens, selector)
    renderStrict(<Show />)
    selector.mockClear()
    write((s) => (s.rows.y.title = '1'))
    expect(selector).not.toHaveBeenCalled()
  })

  test('refuses something that is no readable', () => {
    const Show = () => useStore({ a: 1 })
    expect(errorOf(() => renderStrict(<Show />)).code).toBe('INVALID_ARGUMENT')
  })
})

test('useLocalStore gives each instance one store of its own', () => {
  const Counter = () => {
    const store = useLocalStore(() => createStore(0))
    return <button onClick={() => store.update((n) => n + 1)}>{useStore(store)}</button>
  }
  renderStrict(
    <>
      <Counter />
      <Counter />
    </>,
  )
  fireEvent.click(screen.getAllByRole('button')[0])
  fireEvent.click(screen.getAllByRole('button')[0])
  expect(text()).toBe('20')
})

describe('Provider', () => {
  test('gives a subtree another store, or its own', () => {
    const { store, Provider, useTruthSelector, useTruthUpdate } = setUp()
    const Show = () => {
      const update = useTruthUpdate()
      return (
        <button onClick={() => update((s) => (s.a += '!'))}>{useTruthSelector((s) => s.a)}</button>
      )
    }
    const other = createStore({ a: 'other' })
    const ui = () => (
      <>
        <Provider>
          <Show />
        </Provider>
        <Provider store={other}>
          <Show />
        </Provider>
        <Provider initialState={{ a: 'own' }}>
          <Show />
        </Provider>
      </>
    )
    const { rerender } = renderStrict(ui())
    screen
      .getAllByRole('button')
      .slice(1)
      .forEach((button) => fireEvent.click(button))
    rerender(ui())
    expect([text(), store.state.a]).toEqual(['Aother!own!', 'A'])
  })

  test("keeps a subclass's methods", () => {
    class Cart extends Truth {
      add(item) {
        this.update((s) => (s.items[1] = item))
      }
    }
    const { Provider, useTruthStore, useTruthSelector } = createTruth(new Cart({ items: [] }))
    const Show = () => {
      const { add } = useTruthStore()
      useEffect(() => add('b'), [add])
      return useTruthSelector((s) => s.items)
    }
    renderStrict(
      <Provider initialState={{ items: ['a'] }}>
        <Show />
      </Provider>,
    )
    expect(text()).toBe('ab')
  })

  test('refuses an initialState that a subclass would ignore, or cannot be made from', () => {
    class Fixed extends Truth {
      constructor() {
        super({ n: 0 })
      }
    }
    class Needy extends Truth {
      constructor(state, api) {
        super(state)
        this.api = api
      }
    }
    const needy = createTruth(new Needy({ n: 0 }, 'api'))
    expect(
      errorOf(() => renderStrict(<needy.Provider initialState={{ n: 1 }} />)).message,
    ).toContain('Needy')
    const { Provider } = createTruth(new Fixed())
    expect(errorOf(() => renderStrict(<Provider initialState={{ n: 1 }} />)).message).toContain(
      'Fixed',
    )
  })
})
