/** @jest-environment jsdom */
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/vue'
import { createApp, h, nextTick } from 'vue'
import { errorOf } from '../support/helpers'
import { mount } from '../support/vue'

function setUp() {
  const store = createStore({ name: 'default' })
  const truth = createTruth(store)
  const Name = {
    setup() {
      const name = truth.useTruthSelector((s) => s.name)
      return () => h('b', `${name.value};`)
    },
  }
  const Provider = {
    props: ['store'],
    setup(props, { slots }) {
      truth.provideStore(props.store)
      return slots.default
    },
  }
  return { ...truth, store, Name, Provider }
}

test('each component gets the nearest provided store, or else the default one', async () => {
  const { Name, Provider } = setUp()
  const [outer, inner] = [createStore({ name: 'outer' }), createStore({ name: 'inner' })]
  const { root } = mount(() => () => [
    h(Name),
    h(Provider, { store: outer }, () => [h(Name), h(Provider, { store: inner }, () => h(Name))]),
  ])
  expect(root.textContent).toBe('default;outer;inner;')
  inner.update({ name: 'edited' })
  await nextTick()
  expect(root.textContent).toBe('default;outer;edited;')
})

test('the component that provides a store uses it too, for reads and writes', () => {
  const { store, provideStore, useTruthLens, useTruthStore, useTruthUpdate } = setUp()
  const own = createStore({ name: 'own' })
  let found
  mount(() => {
    provideStore(own)
    found = useTruthStore()
    useTruthLens((s) => s.name).value += ' lens'
    useTruthUpdate()((s) => (s.name += ' update'))
    return () => null
  })
  expect(found).toBe(own)
  expect([own.state.name, store.state.name]).toEqual(['own lens update', 'default'])
})

test('a store can be given to a whole app, and found through runWithContext', () => {
  const { Name, provideStore, useTruthStore } = setUp()
  const own = createStore({ name: 'app' })
  expect(mount(Name, { prepare: (app) => provideStore(own, app) }).root.textContent).toBe('app;')

  const app = createApp(Name)
  provideStore(own, app)
  expect(app.runWithContext(useTruthStore)).toBe(own)
})

test('two sets of bindings do not see what the other provides', () => {
  const [first, second] = [setUp(), setUp()]
  const store = createStore({ name: 'first' })
  const { root } = mount(() => () => h(first.Provider, { store }, () => h(second.Name)))
  expect(root.textContent).toBe('default;')
})

test('useTruthSelector takes an equality test', () => {
  const { store, useTruthSelector } = setUp()
  const sameLength = (a, b) => a.length === b.length
  const name = createApp({}).runWithContext(() => useTruthSelector((s) => s.name, sameLength))
  expect(name.value).toBe('default')
  store.update({ name: 'DEFAULT' })
  expect(name.value).toBe('default')
})

test('calls outside setup, and a state in place of a store, are refused', () => {
  const { store, provideStore, useTruthStore } = setUp()
  expect(errorOf(useTruthStore).code).toBe('OUTSIDE_SETUP')
  expect(errorOf(() => provideStore(store)).code).toBe('OUTSIDE_SETUP')
  expect(errorOf(() => provideStore(store.state, createApp({}))).code).toBe('INVALID_ARGUMENT')
  expect(errorOf(() => createTruth(store.state)).code).toBe('INVALID_ARGUMENT')
})
