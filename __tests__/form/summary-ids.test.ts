/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { createStore } from 'truth-store'
import { createForm } from 'truth-store/form'
import { drain } from './gates'

/** For each input, the text of every element that has the id which it names. */
const descriptions = () =>
  [...document.querySelectorAll('input')].map((input) =>
    [...document.querySelectorAll('[id]')]
      .filter(({ id }) => id === input.getAttribute('aria-describedby'))
      .map((element) => element.textContent),
  )

describe.each(frameworks)('in %s', (_, framework) => {
  const { h, component, mount, live, useValue, useField, withErrors, Form, ErrorMessage } =
    framework
  const Text = component((props) => {
    const field = useField(live(() => props.path))
    return () => h('input', field.input())
  })
  const summary = () => h(ErrorMessage, { paths: ['name', 'city', 'dates.*'] })

  async function change(task) {
    await framework.change(task)
    await drain()
  }

  /** Shows two invalid inputs and `rest`. `Extra` comes and goes with no other render. */
  async function show(rest, Extra) {
    const form = createForm({
      initialValues: { name: '', city: '', dates: { from: 1 } },
      fields: { name: { label: 'Name' }, city: { label: 'City' } },
    })
    const isShown = createStore(false)
    const Optional = component(() => {
      const shown = useValue(isShown)
      return () => (shown() ? h(Extra, {}) : null)
    })
    const inputs = () => ['name', 'city'].map((path) => h(Text, { path }))
    mount(component(() => () => h(Form, { form }, [...inputs(), h(Optional, {}), ...rest()])))
    await change(() => form.setErrors({ name: 'Missing.', city: 'Missing.' }))
    return { form, toggle: () => change(() => isShown.replace(!isShown.state)) }
  }

  test("with only a summary, an input is described by its field's first line there", async () => {
    const { form } = await show(() => [summary()])
    expect(descriptions()).toEqual([['Name: Missing.'], ['City: Missing.']])
    await change(() => form.setValue('name', 'Ada'))
    expect(descriptions()).toEqual([[], ['City: Missing.']])
    await change(() => form.setErrors({ name: ['Taken.', 'Short.'] }))
    expect(descriptions()).toEqual([['Name: Taken.'], ['City: Missing.']])
  })

  test('of two summaries that show an error, only one has its id', async () => {
    const All = component(() => () => h(ErrorMessage, { path: '**' }))
    const { toggle } = await show(() => [h(ErrorMessage, { paths: ['name'] })], All)
    await toggle()
    expect(descriptions()).toEqual([['Name: Missing.'], ['City: Missing.']])
    await toggle()
    expect(descriptions()).toEqual([['Name: Missing.'], []])
  })

  test.each([
    ['ErrorMessage', () => () => h(ErrorMessage, { path: 'name' })],
    [
      'element',
      () => {
        const { errorId } = useField('name')
        return () => h('p', { id: errorId }, 'Missing.')
      },
    ],
  ])("a field's own %s has the id for as long as it is there", async (_, setup) => {
    const { toggle } = await show(() => [summary()], component(setup))
    await toggle()
    expect(descriptions()).toEqual([['Missing.'], ['City: Missing.']])
    await toggle()
    expect(descriptions()).toEqual([['Name: Missing.'], ['City: Missing.']])
  })

  test('a summary that the app renders its own way describes the inputs too', async () => {
    const item = ({ path, message }) => h('li', null, `${message} (${path})`)
    await show(() => [withErrors({ path: '**' }, (errors) => h('ul', null, errors.map(item)))])
    expect(descriptions()).toEqual([['Missing. (name)'], ['Missing. (city)']])
  })

  test('an input for a whole object is described by an error inside it', async () => {
    const Dates = component(() => () => h(Text, { path: 'dates' }))
    const { form, toggle } = await show(() => [summary()], Dates)
    await change(() => form.setError('dates.from', 'Full.'))
    await toggle()
    expect(descriptions()[2]).toEqual(['Full.'])
  })
})
