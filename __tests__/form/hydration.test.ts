/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { act } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { createStore } from 'truth-store'
import { createForm } from 'truth-store/form'
import { createSSRApp, nextTick } from 'vue'

const hydrators = {
  React(App, container) {
    let root
    const app = React.createElement(React.StrictMode, null, React.createElement(App))
    act(() => void (root = hydrateRoot(container, app)))
    return () => act(() => root.unmount())
  },
  Vue(App, container) {
    const app = createSSRApp(App)
    app.mount(container)
    return () => app.unmount()
  },
}

describe.each(frameworks)('in %s', (name, { h, component, onServer, mount, change, useField }) => {
  let unmount
  afterEach(() => (unmount = void unmount?.()))

  /** Renders on a server, lets `edit` at the controls, and hydrates. */
  async function hydrateAfter(edit, App) {
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = await onServer(App)
    const controls = [...container.querySelectorAll('input, textarea, select')]
    await edit(...controls)
    unmount = hydrators[name](App, container)
    await nextTick()
    return controls
  }
  const fieldApp = (args, draw = (field) => h('input', field.input())) =>
    component(() => {
      const field = useField(...args)
      return () => draw(field)
    })

  test.each([
    [{ trim: true }, '', 'Ada ', 'Ada'],
    [{ lazy: true }, '', 'Ada', 'Ada'],
    [{ number: true, locale: 'de' }, 1, '1,50', 1.5],
    [{ number: true }, 1, '-', undefined],
    [{}, 'Ada', '', ''],
  ])('early text is read as typed text is, with %j', async (options, value, text, expected) => {
    const form = createForm({ initialValues: { value } })
    const [input] = await hydrateAfter(
      (input) => (input.value = text),
      fieldApp([form, 'value', options]),
    )
    expect([form.values.state.value, input.value]).toEqual([expected, text])
    expect(form.status.state).toMatchObject({ dirty: true, touched: false })
  })

  test("a textarea's text is adopted by a lens, whatever its id and name", async () => {
    const store = createStore({ note: 'Hi' })
    const draw = (field) => h('textarea', { ...field.input(), id: 'mine', name: 'mine' })
    const [area] = await hydrateAfter(
      (area) => (area.value = 'Hi there'),
      fieldApp([store.storeFor(['note'])], draw),
    )
    expect([store.state.note, area.value]).toEqual(['Hi there', 'Hi there'])
  })

  test('early text wins over a draft, which fills the other fields', async () => {
    const form = createForm({ initialValues: { a: '', b: '' } })
    const [A, B] = ['a', 'b'].map((path) => fieldApp([form, path]))
    const inputs = await hydrateAfter(
      (a) => ((a.value = 'typed'), form.values.update({ a: 'draft', b: 'draft' })),
      component(() => () => h('div', null, [h(A), h(B)])),
    )
    expect(form.values.state).toEqual({ a: 'typed', b: 'draft' })
    expect(inputs.map((input) => input.value)).toEqual(['typed', 'draft'])
  })

  test("a box inside a kit's wrapper is adopted, though it has a value of its own", async () => {
    const form = createForm({ initialValues: { terms: false } })
    const draw = (field) => {
      const { ref, ...props } = field.checkbox()
      return h('span', { ref }, [h('input', { ...props, id: 'terms', value: 'yes' })])
    }
    const [box] = await hydrateAfter((box) => userEvent.click(box), fieldApp([form, 'terms'], draw))
    expect([form.values.state.terms, box.checked]).toEqual([true, true])
  })

  test.each([['gone'], [['b', 'gone']]])(
    'a select that lacks an option of %j does not edit it',
    async (value) => {
      const form = createForm({ initialValues: { value } })
      const draw = (field) =>
        h(
          'select',
          field.select(),
          ['a', 'b'].map((value) => h('option', { value }, value)),
        )
      await change(() => mount(fieldApp([form, 'value'], draw)))
      await hydrateAfter(() => {}, fieldApp([form, 'value'], draw))
      await change(() => window.dispatchEvent(new Event('pageshow')))
      expect(form.values.state.value).toEqual(value)
    },
  )
})
