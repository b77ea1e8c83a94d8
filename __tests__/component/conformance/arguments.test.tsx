/** @jest-environment jsdom */
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import * as inReact from 'truth-store/component/react'
import * as inVue from 'truth-store/component/vue'
import { errorOf } from '../../support/helpers'
import { inEachFramework } from '../frameworks'

const Logic = defineComponent({
  props: { step: 1 },
  setup({ props, emit, onMounted }) {
    onMounted(() => emit('ready'))
    return { props }
  },
})

inEachFramework(({ name, mount, show, element, withSetup }) => {
  async function errorOfUseSetup(...args) {
    let error
    const call = (useSetup) => void (error = errorOf(() => useSetup(...args)))
    const Native = {
      React: () => call(inReact.useSetup),
      Vue: { setup: () => (call(inVue.useSetup), () => null) },
    }[name]
    await show(() => element(Native))
    return error
  }

  test('for useSetup, null means no props, also between two sets of them', async () => {
    const Native = withSetup(Logic, ({ props }) => element('p', null, props.step))
    const view = await show(({ given = null }) => element(Native, { given }))
    expect(view.html()).toBe('<p>1</p>')
    await view.update({ given: { step: 2 } })
    expect(view.html()).toBe('<p>2</p>')
    await view.update({})
    expect(view.html()).toBe('<p>1</p>')
  })

  test.each([
    ['no definition', [null], 'Pass what defineComponent'],
    ['a number as props', [Logic, 2], 'an object of props'],
    ['text as props', [Logic, 'step'], 'an object of props'],
    ['a list as props', [Logic, [2]], 'an object of props'],
    ['a Map as props', [Logic, new Map()], 'an object of props'],
    ['a store as props', [Logic, createStore({ step: 2 })], 'an object of props'],
    ['a function that gives no props', [Logic, () => 2], 'an object of props'],
    ['a third argument', [Logic, {}, [2]], 'a definition and its props'],
  ])('useSetup refuses %s, and says what belongs there', async (_, args, message) => {
    expect(await errorOfUseSetup(...args)).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(message),
    })
  })

  test('in a definition, null means that an option is left out', async () => {
    const Empty = defineComponent({ name: null, props: null, setup: null, render: null })
    expect((await mount(Empty)).html()).toBe('')
  })

  test('takeAttrs refuses to be called after setup', async () => {
    let context
    await mount(defineComponent({ setup: (given) => void (context = given) }))
    expect(errorOf(context.takeAttrs).code).toBe('OUTSIDE_SETUP')
  })
})
