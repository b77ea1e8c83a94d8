/** @jest-environment jsdom */
import { createStore, derive } from 'truth-store'
import { defineComponent, h } from 'truth-store/component'
import { toVue, useSetup } from 'truth-store/component/vue'
import * as Vue from 'vue'
import { errorOf } from '../support/helpers'
import { vue } from './frameworks'

const { act, fire, mount, show } = vue

const fromTemplate = (template, definition, state = {}) => {
  const Page = { template, components: { Ours: toVue(definition) }, setup: () => state }
  return show(() => Vue.h(Page))
}

test('a bare attribute is true, an absent one takes its default, and text stays empty', async () => {
  const Flags = defineComponent({
    props: { isOpen: false, wraps: true, maybe: undefined, label: 'x' },
    render: (_, { props }) => JSON.stringify(props),
  })
  const view = await fromTemplate('<Ours is-open label="" />', Flags)
  expect(view.html()).toBe('{"isOpen":true,"wraps":true,"label":""}')
})

test("a template's listeners, slots, ref and v-show work", async () => {
  const Rows = defineComponent({
    setup: () => ({ count: createStore(2) }),
    render: ({ count }, { slots, emit }) =>
      h('ul', { onClick: () => emit('pickRow', count) }, slots.row({ count }), slots.default()),
  })
  const state = { picked: Vue.ref([]), rows: Vue.ref(), text: Vue.ref('a'), shown: Vue.ref(true) }
  const view = await fromTemplate(
    `<Ours ref="rows" v-show="shown" @pick-row.once="picked.push($event)">
      <template #row="{ count }"><li>{{ count }}</li></template>
      <template #default><li v-if="text">{{ text }}</li></template>
    </Ours>`,
    Rows,
    state,
  )
  await fire(view.find('ul'), 'click')
  await fire(view.find('ul'), 'click')
  await act(() => (state.text.value = 'b'))
  await act(() => state.rows.value.count.replace(3))
  await act(() => (state.shown.value = false))
  expect(view.html()).toBe('<ul style="display: none;"><li>3</li><li>b</li></ul>')
  expect(state.picked.value).toEqual([2])
})

describe('reactive props', () => {
  const List = defineComponent({
    props: { items: [] },
    setup: ({ props }) => ({
      first: createStore(props.state.items),
      open: derive(props, (p) => p.items.filter((item) => !item.done)),
    }),
    render: ({ open }, { emit, slots }) =>
      h(
        'p',
        { onClick: () => emit('pick', open[0], open) },
        open.length,
        slots.row?.({ item: open[0] }),
      ),
  })

  test('a change in place reaches derived values, and a store freezes only a copy', async () => {
    const items = Vue.reactive([{ done: false }])
    const view = await mount(List, { items })
    await act(() => items.push({ done: false }, { done: false }))
    await act(() => (items[0].done = true))
    expect(view.html()).toBe('<p>2</p>')
  })

  test('proxies inside a plain list are followed too', async () => {
    const items = Vue.reactive([{ done: false }])
    const view = await mount(List, { items: items.filter(Boolean) })
    await act(() => (items[0].done = true))
    expect(view.html()).toBe('<p>0</p>')
  })

  test('events and slots give the parent its own objects back', async () => {
    const items = Vue.reactive([{ done: false }])
    const [onPick, row] = [jest.fn(), jest.fn(() => '')]
    const view = await show(() => vue.use(List, { items, onPick }, { row }))
    await fire(view.find('p'), 'click')
    const [item, list] = onPick.mock.lastCall
    for (const given of [item, list[0], row.mock.lastCall[0].item]) expect(given).toBe(items[0])
  })

  test('untouched parts keep their identity, and Maps, Sets and odd keys are copied', async () => {
    let props
    const Probe = defineComponent({
      props: { data: undefined },
      setup: (context) => void ({ props } = context),
    })
    const odd = JSON.parse('{"__proto__":{"a":1}}')
    const data = Vue.reactive({ odd, byId: new Map([[1, 'a']]), tags: new Set(['x']) })
    await mount(Probe, { data })
    const before = props.state.data
    await act(() => data.byId.set(2, 'b'))
    const after = props.state.data
    expect([before.byId.size, after.byId.size, [...after.tags]]).toEqual([1, 2, ['x']])
    expect(after.tags).toBe(before.tags)
    expect([after, after.byId, after.tags].filter(Vue.isProxy)).toEqual([])
    expect(after.odd.a).toBe(undefined)
  })

  test('data with a cycle is shown', async () => {
    const item = Vue.reactive({ done: false })
    item.self = item
    const view = await mount(List, { items: [item] })
    await act(() => (item.done = true))
    expect(view.html()).toBe('<p>0</p>')
  })
})

test("an error that onError throws again reaches the app's own handler once", async () => {
  const boom = new Error('boom')
  const Passing = defineComponent({
    setup: ({ onError }) =>
      onError((error) => {
        throw error
      }),
  })
  const heard = []
  const Failing = vue.failing(boom)
  const Page = {
    errorCaptured: (error) => (heard.push(error), false),
    render: () => vue.use(Passing, null, () => Vue.h(Failing)),
  }
  await show(() => Vue.h(Page))
  expect(heard).toEqual([boom])
})

test('a definition has one component, which has its name and can be loaded lazily', async () => {
  const named = defineComponent({ name: 'Greeting', render: () => 'hello' })
  expect(toVue(named)).toBe(toVue(named))
  expect(toVue(named).name).toBe('Greeting')
  const Lazy = Vue.defineAsyncComponent(async () => toVue(named))
  const view = await show(() => Vue.h(Lazy))
  await act(() => new Promise((resolve) => setTimeout(resolve)))
  expect(view.html()).toBe('hello')
})

test('useSetup outside a component is refused', () => {
  expect(errorOf(() => useSetup(defineComponent({}))).code).toBe('OUTSIDE_SETUP')
})

test("a template's attributes fall through, and follow its state", async () => {
  const Button = defineComponent({ render: () => h('button', { class: 'own' }) })
  const state = { on: Vue.ref(false), look: Vue.reactive({ color: 'red' }) }
  const view = await fromTemplate(
    '<Ours class="a" :class="{ on }" style="margin-top: 1px" :style="look" disabled />',
    Button,
    state,
  )
  await act(() => (state.on.value = true))
  await act(() => (state.look.color = 'blue'))
  expect(view.html()).toBe(
    '<button class="own a on" disabled style="margin-top: 1px; color: blue;"></button>',
  )
})
