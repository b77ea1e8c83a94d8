/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { createStore } from 'truth-store'
import { createForm, required } from 'truth-store/form'
import { captureWarnings, errorOf } from '../support/helpers'
import { drain } from './gates'

const regions = () => [...document.querySelectorAll('[aria-live]')]
const lines = () => [...regions()[0].children].map((line) => line.textContent)
const hearWarnings = () => captureWarnings().mock.calls

const profile = () =>
  createForm({
    initialValues: { name: '', address: { city: '' }, pets: [{ kind: '' }], tags: [], boss: null },
    rules: { code: [required()], 'pets.*.age': [required()] },
    fields: { name: { label: 'Name' }, 'address.city': { label: 'City' } },
  })

describe.each(frameworks)('in %s', (_, framework) => {
  const { h, component, mount, change, useValue, useField, Form, ErrorMessage } = framework
  const Nickname = component(() => {
    const field = useField('nickname')
    return () => h('input', field.input())
  })

  /** Mounts a display, and after it the input of a field that has no value. */
  async function show(form, props) {
    const store = createStore(props)
    const App = component(() => {
      const current = useValue(store)
      return () => h(Form, { form }, [h(ErrorMessage, current()), h(Nickname, {})])
    })
    async function setProps(next) {
      await change(() => store.replace(next))
      await drain()
    }
    mount(App)
    await drain()
    return setProps
  }

  test('paths shows the errors of several fields, labelled, once each and in order', async () => {
    const form = profile()
    const setProps = await show(form, { paths: ['address.**', ['address', 'city'], 'name'] })
    await change(() => form.setErrors({ 'address.city': 'Far.', name: 'Taken.', tags: 'Few.' }))
    expect(lines()).toEqual(['Name: Taken.', 'City: Far.'])
    await change(() => form.setValue('name', 'Ada'))
    expect(lines()).toEqual(['City: Far.'])
    await setProps({ paths: ['tags'] })
    expect([lines(), regions()[0].id]).toEqual([['Few.'], ''])
    await setProps({ paths: [] })
    expect(lines()).toEqual([])
  })

  test.each([
    [{ path: ['name', 'address.city'] }, '["name","address.city"]', 'use the prop paths'],
    [{ path: ['boss', 'name'] }, '["boss","name"]', 'use the prop paths'],
    [{ path: 'nmae' }, '"nmae"', 'spelling'],
    [{ path: 'name.first' }, '"name.first"', 'spelling'],
    [{ path: 'pets.kind' }, '"pets.kind"', 'spelling'],
    [{ path: 'pets.*.knid' }, '"pets.*.knid"', 'spelling'],
    [{ paths: ['name', 'adress.**'] }, '"adress.**"', 'spelling'],
  ])(
    '%j is warned of once for each form, on a mount or as a new prop',
    async (props, path, fix) => {
      const warnings = hearWarnings()
      const setProps = await show(profile(), { path: 'name' })
      await setProps(props)
      const setAgain = await show(profile(), props)
      expect(warnings).toHaveLength(2)
      await setAgain(JSON.parse(JSON.stringify(props)))
      expect(warnings).toEqual(Array(2).fill([expect.stringContaining(`no field ${path}`)]))
      expect(warnings[0][0]).toContain(fix)
    },
  )

  test('a field known by its input or rule, or in a row or group to come, is not warned of', async () => {
    const warnings = hearWarnings()
    const paths = ['', '**', 'nickname', 'code', 'pets.0.age', 'pets.5.kind', 'tags.*', 'boss.name']
    await show(profile(), { paths: [...paths, ['pets', 0, 'kind'], ['boss', 'phone']] })
    expect(warnings).toEqual([])
  })

  test.each([{ path: 'name', paths: ['name'] }, { paths: 'name' }])('%j is refused', (props) => {
    hearWarnings()
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const App = component(() => () => h(ErrorMessage, { form: profile(), ...props }))
    expect(errorOf(() => mount(App)).code).toBe('INVALID_ARGUMENT')
  })
})

test('form.errors warns of several paths in one array, but not of an optional field', () => {
  const warnings = hearWarnings()
  profile().errors(['address', 'zip'])
  profile().errors(['name', 'address.city'])
  expect(warnings).toEqual([[expect.stringContaining('separate arguments')]])
})
