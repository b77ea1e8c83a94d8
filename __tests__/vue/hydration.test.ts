/** @jest-environment jsdom */
import { createStore } from 'truth-store'
import { useLens, useStore } from 'truth-store/vue'
import { createSSRApp, defineAsyncComponent, h, nextTick, ref } from 'vue'
import { mount } from '../support/vue'

/** A store that has moved on, as after loading saved data, since the server rendered it. */
function setUp(use = useStore) {
  const store = createStore({ name: 'server' })
  store.update({ name: 'saved' })
  const rendered = []
  const Name = {
    setup() {
      const name = use(store, (s) => s.name)
      return () => {
        rendered.push(name.value)
        return h('b', name.value)
      }
    },
  }
  return { store, rendered, Name }
}

const hydrate = (component, html) => mount(component, { create: createSSRApp, html })

test.each([
  ['useStore', useStore],
  ['useLens', useLens],
])('%s hydrates from the initial state, then catches up and listens', async (_, use) => {
  const { store, rendered, Name } = setUp(use)
  const { root } = hydrate(Name, '<b>server</b>')
  await nextTick()
  expect(rendered).toEqual(['server', 'saved'])

  store.update({ name: 'edited' })
  await nextTick()
  expect(root.innerHTML).toBe('<b>edited</b>')
})

test('a component that hydrates late does the same', async () => {
  const { rendered, Name } = setUp()
  const Late = defineAsyncComponent(async () => Name)
  const { root } = hydrate(() => () => h('p', h(Late)), '<p><b>server</b></p>')
  await new Promise((resolve) => setTimeout(resolve))
  expect(rendered).toEqual(['server', 'saved'])
  expect(root.textContent).toBe('saved')
})

test('a component that mounts afresh never renders the initial state', async () => {
  const { rendered, Name } = setUp()
  const isShown = ref(false)
  hydrate(() => () => h('p', isShown.value ? h(Name) : 'none'), '<p>none</p>')
  isShown.value = true
  await nextTick()
  mount(Name)
  expect(rendered).toEqual(['saved', 'saved'])
})
