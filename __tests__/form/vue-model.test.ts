/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import userEvent from '@testing-library/user-event'
import { waitFor } from '@testing-library/react'
import { createForm, required } from 'truth-store/form'
import { useField, useForm } from 'truth-store/form/vue'
import { computed, createSSRApp, nextTick, reactive, ref } from 'vue'
import { z } from 'zod'
import { captureWarnings } from '../support/helpers'
import { errorsOf } from './gates'

const { mount, onServer } = frameworks[1][1]
const user = userEvent.setup()

const Kit = {
  props: ['modelValue'],
  emits: ['update:modelValue', 'blur'],
  template: `<div><input :value="modelValue" @input="$emit('update:modelValue', $event.target.value)" @blur="$emit('blur')"></div>`,
}
const KIT = '<Kit v-model="field.value" @blur="field.touch" :ref="field.ref" />'
const NATIVE = '<input v-model="field.value" @blur="field.touch" :ref="field.ref">'

function appOf(template, value, options) {
  const form = createForm({ initialValues: { value } })
  const setup = () => ({ field: useField(form, 'value', options) })
  return { form, App: { components: { Kit }, template, setup } }
}

function show(...args) {
  const { form, App } = appOf(...args)
  mount(App)
  return { form, input: document.querySelector('input') }
}

describe.each([
  ["a kit's input", KIT],
  ['a native input', NATIVE],
])('v-model on %s', (_, template) => {
  test('goes both ways, and the field is checked and focused', async () => {
    const { form, input } = show(template, 'A', { rules: [required()] })
    await user.type(input, 'da')
    expect(form.values.state.value).toBe('Ada')
    await user.clear(input)
    await user.tab()
    expect(errorsOf(form)).toEqual(['value:required'])
    await form.submit()
    expect(document.activeElement).toBe(input)
    form.reset()
    await nextTick()
    expect(input.value).toBe('A')
  })

  test.each([
    [{ number: true }, undefined, '-1.50', -1.5, '-1.50'],
    [{ number: true, locale: 'de' }, undefined, '1,5', 1.5, '1,5'],
    [{ trim: true }, '', ' Ada L ', 'Ada L', 'Ada L'],
    [{ lazy: true }, '', 'Ada', 'Ada', 'Ada'],
  ])('follows %j without disturbing the typing', async (options, first, text, stored, left) => {
    const { form, input } = show(template, first, options)
    await user.type(input, text)
    expect(input.value).toBe(text)
    await user.tab()
    expect([form.values.state.value, input.value]).toEqual([stored, left])
  })

  test('adopts text typed before hydration', async () => {
    const { form, App } = appOf(template, 'A')
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = await onServer({ ...App })
    const input = Object.assign(container.querySelector('input'), { value: 'Ada' })
    const app = createSSRApp(App)
    app.mount(container)
    await nextTick()
    expect([form.values.state.value, input.value]).toEqual(['Ada', 'Ada'])
    app.unmount()
  })
})

describe('a choice made before hydration', () => {
  const MODEL = 'v-model="field.value" :ref="field.ref"'
  const each = (tag, rest) => `<${tag} v-for="item in ['a', 'b', 'c']" :value="item" ${rest} />`
  const chosen = (container) =>
    [...container.querySelectorAll('input, option')].flatMap((item) =>
      item.checked || item.selected ? [item.value] : [],
    )
  const Box = {
    props: ['modelValue'],
    template: `<label><input type="checkbox" value="a" :checked="modelValue" @change="$emit('update:modelValue', $event.target.checked)"></label>`,
  }

  test.each([
    ['a box', `<input type="checkbox" value="a" ${MODEL}>`, false, [], ['a'], true],
    ['an unticked box', `<input type="checkbox" value="a" ${MODEL}>`, true, ['a'], [], false],
    ["a kit's box", `<Box ${MODEL} />`, false, [], ['a'], true],
    ['boxes', each('input', `type="checkbox" ${MODEL}`), ['a'], ['a'], ['b', 'c'], ['b', 'c']],
    ['radios', each('input', `type="radio" name="r" ${MODEL}`), 'c', ['c'], ['b'], 'b'],
    [
      'a select',
      `<select ${MODEL}><option value="a" /><option value="b" /></select>`,
      'b',
      ['b'],
      ['a'],
      'a',
    ],
    [
      'a bound select that marks its option',
      `<select v-bind="field.select()">${each('option', ':selected="item === field.value"')}</select>`,
      'b',
      ['b'],
      ['a'],
      'a',
    ],
  ])('is adopted from %s', async (_, template, first, served, picked, expected) => {
    const { form, App } = appOf(`<div>${template}</div>`, first)
    App.components = { Box }
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = await onServer({ ...App })
    expect(chosen(container)).toEqual(served)
    for (const item of container.querySelectorAll('input, option'))
      item[item.type ? 'checked' : 'selected'] = picked.includes(item.value)
    const app = createSSRApp(App)
    app.mount(container)
    await waitFor(() => expect(form.values.state.value).toEqual(expected))
    expect(chosen(container)).toEqual(picked)
    app.unmount()
  })
})

test('a value assigned during setup is stored, as a copy if it is reactive', () => {
  const [form, tags] = [createForm({ initialValues: { tags: [] } }), reactive(['a'])]
  mount({ setup: () => ((useField(form, 'tags').value = tags), () => null) })
  tags.push('b')
  expect(form.values.state.tags).toEqual(['a'])
})

test('input() on a component that takes modelValue gets a warning with the fix', () => {
  const warn = captureWarnings()
  show('<Kit v-bind="field.input()" v-model="field.value" />', '')
  expect(warn).not.toHaveBeenCalled()
  show('<Kit v-bind="field.input()" />', '')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('v-model="field.value"')]])
})

test('useForm follows a computed schema, a schema in a ref, and computed rules', async () => {
  const least = ref(0)
  const schemaOf = () => z.object({ name: z.string().min(least.value) })
  const held = ref(schemaOf())
  const forms = [
    { schema: computed(schemaOf) },
    { schema: held },
    { rules: computed(() => ({ name: least.value ? [required()] : [] })) },
  ].map((options) => useForm({ initialValues: { name: '' }, ...options }))
  const check = async () => (
    await Promise.all(forms.map((form) => form.validate())),
    forms.map(errorsOf)
  )
  expect(await check()).toEqual([[], [], []])
  least.value = 1
  held.value = schemaOf()
  expect(await check()).toEqual([['name:schema'], ['name:schema'], ['name:required']])
})
