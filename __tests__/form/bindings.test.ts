/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createStore } from 'truth-store'
import { createForm, custom, required } from 'truth-store/form'
import { defineComponent, h as vueH, reactive } from 'vue'
import { errorOf } from '../support/helpers'
import { errorsOf, gate } from './gates'

const user = userEvent.setup()
const inputs = () => [...document.querySelectorAll('input')]

describe.each(frameworks)('in %s', (_, framework) => {
  const {
    h,
    component,
    live,
    mount,
    change,
    useValue,
    useForm,
    useField,
    useFieldArray,
    Form,
    ErrorMessage,
  } = framework

  const fieldWith = (options, onRender = () => {}) =>
    component((props) => {
      const field = useField(
        live(() => props.path),
        options,
      )
      return () => (onRender(props.path), h('input', field.input()))
    })
  const Text = fieldWith({})
  const mountForm = (form, children) => mount(component(() => () => h(Form, { form }, children())))

  test("a keystroke in a form of 1,000 fields renders that field alone, not the form's owner", async () => {
    const names = Array.from({ length: 1000 }, (_, index) => `f${index}`)
    const rendered = new Set()
    const Counted = fieldWith({ rules: [required()], validateOn: 'input' }, (path) =>
      rendered.add(path),
    )
    mount(
      component(() => {
        const form = useForm({ initialValues: Object.fromEntries(names.map((name) => [name, ''])) })
        return () => (
          rendered.add('owner'),
          h(
            Form,
            { form },
            names.map((path) => h(Counted, { path })),
          )
        )
      }),
    )
    expect(rendered.size).toBe(1001)
    rendered.clear()
    await user.type(inputs()[500], 'a{Backspace}b')
    expect([[...rendered], inputs()[500].value]).toEqual([['f500'], 'b'])
  }, 30_000)

  test('useForm keeps one form, with the latest handler and rules', async () => {
    const step = createStore(1)
    const [forms, sent] = [new Set(), []]
    mount(
      component(() => {
        const current = useValue(step)
        const optionsFor = (at) => ({
          initialValues: { name: '' },
          rules: { name: at === 1 ? [required()] : [] },
          onSubmit: () => sent.push(at),
        })
        const form = useForm(live(() => optionsFor(current())))
        return () => h(Form, { form, onClick: () => forms.add(form) }, [h('button', null, 'Go')])
      }),
    )
    await user.click(screen.getByText('Go'))
    await change(() => step.replace(2))
    await user.click(screen.getByText('Go'))
    expect([sent, forms.size]).toEqual([[2], 1])
  })

  test('Form submits and resets without the browser, and passes its attributes on', async () => {
    const onSubmit = jest.fn()
    const form = createForm({ initialValues: { name: 'A' }, onSubmit })
    mount(
      component(
        () => () =>
          h(Form, { form, 'aria-label': 'Profile' }, [
            h(Text, { path: 'name' }),
            h('button', { type: 'reset' }, 'Clear'),
          ]),
      ),
    )
    await user.type(inputs()[0], 'da{Enter}')
    await user.click(screen.getByText('Clear'))
    expect([onSubmit.mock.calls[0][0], inputs()[0].value]).toEqual([{ name: 'Ada' }, 'A'])
    expect(screen.getByRole('form', { name: 'Profile' }).noValidate).toBe(true)
  })

  test('a submit focuses the invalid input that is first on the page, also for a server error', async () => {
    const form = createForm({
      initialValues: { a: '', b: '', c: 'ok' },
      rules: { '*': [required()] },
      onSubmit: (_, { setError }) => setError('c', 'Taken'),
    })
    mountForm(form, () => ['c', 'b', 'a'].map((path) => h(Text, { path })))
    await change(() => form.submit())
    expect(document.activeElement.name).toBe('b')
    await change(() => form.values.update({ a: 'ok', b: 'ok' }))
    await change(() => form.submit())
    expect(document.activeElement.name).toBe('c')
  })

  test('a form that is checked on mount runs its schema once for all its inputs', async () => {
    const validate = jest.fn(() => ({ b: 'No' }))
    const form = createForm({
      initialValues: { a: '', b: '', c: '' },
      validate,
      validateOn: 'mount',
    })
    mountForm(form, () => ['a', 'b'].map((path) => h(Text, { path })))
    expect([errorsOf(form), validate.mock.calls.length, form.status.state.touched]).toEqual([
      ['b:validate'],
      1,
      false,
    ])
  })

  test('a field can ask to be checked on mount, though it has no input', () => {
    const rules = { '*': [required()] }
    const form = createForm({
      initialValues: { a: '', b: '' },
      rules,
      fields: { b: { validateOn: 'mount' } },
    })
    mountForm(form, () => [h(Text, { path: 'a' })])
    expect(errorsOf(form)).toEqual(['b:required'])
  })

  test('the error display shows a field, the form, a labelled summary, or what it is told', async () => {
    const form = createForm({ initialValues: { a: '', b: '' }, fields: { a: { label: 'Name' } } })
    const Labelled = fieldWith({ label: 'City' })
    mountForm(form, () => [
      h(Labelled, { path: 'b' }),
      h(ErrorMessage, { path: ['a'] }),
      h(ErrorMessage, {}),
      h(ErrorMessage, { path: '*' }),
      framework.withErrors({ form, path: '**' }, (errors) => `${errors.length} problems`),
    ])
    const shown = () =>
      [...document.querySelectorAll('[aria-live]')].map((region) => region.textContent)
    expect(shown()).toEqual(['', '', '', ''])
    await change(() => form.setErrors({ a: 'Taken.', b: 'Far.', '': 'Offline.' }))
    expect(shown()).toEqual(['Taken.', 'Offline.', 'Name: Taken.City: Far.', '3 problems'])
  })

  describe('a custom input', () => {
    const setUp = (rules) => {
      const isShown = createStore(true)
      const form = createForm({ initialValues: { stars: 0 } })
      const Stars = component(() => {
        const stars = useField('stars', { rules })
        const add = () => stars.setValue(stars.value + 1)
        return () =>
          h('div', { ref: stars.ref }, [
            h('button', { type: 'button', onClick: add, onBlur: stars.touch }, 'More'),
          ])
      })
      mount(
        component(() => {
          const shown = useValue(isShown)
          return () => h(Form, { form }, [shown() ? h(Stars) : null])
        }),
      )
      return { form, hide: () => change(() => isShown.replace(false)) }
    }

    test('joins the enclosing form with its rules, and takes them along when it leaves', async () => {
      const { form, hide } = setUp([custom((count) => count > 1)])
      await change(() => form.submit())
      expect([errorsOf(form), document.activeElement.textContent]).toEqual([
        ['stars:custom'],
        'More',
      ])
      await user.click(screen.getByText('More'))
      await hide()
      expect([errorsOf(form), form.values.state, await form.submit()]).toEqual([
        [],
        { stars: 1 },
        true,
      ])
    })

    test('leaves no pending check behind', async () => {
      const ask = gate()
      const { form, hide } = setUp([custom(ask)])
      await change(() => form.touch('stars'))
      await hide()
      await ask.calls[0].resolve(false)
      expect(form.status.state).toMatchObject({ valid: true, validating: false })
    })

    test('answers for the errors inside its value', async () => {
      const form = createForm({ initialValues: { dates: { from: 1 } } })
      mountForm(form, () => [h(Text, { path: 'dates' }), h(ErrorMessage, { path: 'dates' })])
      await change(() => form.setError('dates.from', 'Full'))
      expect(
        document.getElementById(inputs()[0].getAttribute('aria-describedby')).textContent,
      ).toBe('Full')
    })
  })

  test('rows keep their elements, typed text and errors as they move, and typing spares the list', async () => {
    const form = createForm({ initialValues: { ages: [1, 2, 3] } })
    const Age = fieldWith({ number: true, rules: [required()] })
    let [ages, renders] = [undefined, 0]
    const List = component(() => {
      ages = useFieldArray('ages')
      return () => (
        renders++,
        h(
          'div',
          null,
          ages.rows.map(({ key, path }) => h(Age, { key, path })),
        )
      )
    })
    mountForm(form, () => [h(List)])
    const [first, second, third] = inputs()
    renders = 0
    await user.type(first, 'x')
    await user.type(second, '.')
    await user.click(third)
    expect(renders).toBe(0)

    await change(() => ages.move(0, 1))
    await change(() => ages.remove(2))
    await change(() => ages.insert(0, 9))
    expect(inputs().map((input) => input.value)).toEqual(['9', '2.', '1x'])
    expect([inputs().indexOf(first), first.name, errorsOf(form)]).toEqual([
      2,
      'ages.2',
      ['ages.2:number'],
    ])
    await user.type(first, '{Backspace}0')
    expect([form.values.state.ages, errorsOf(form)]).toEqual([[9, 2, 10], []])
  })

  test('an input at a fixed index edits whichever row is there', async () => {
    const form = createForm({ initialValues: { names: ['a', 'a'] } })
    mountForm(form, () => [h(Text, { path: 'names.0' })])
    await change(() => form.list('names').remove(0))
    await user.type(inputs()[0], 'b')
    expect(form.values.state.names).toEqual(['ab'])
  })

  test('server HTML has ids that differ by form, and hydrates although a draft has loaded', async () => {
    const appFor = (shared) => {
      const Own = component(() => {
        const form = useForm({ initialValues: { 'a b': '' }, initialErrors: { 'a b': 'Taken' } })
        return () => h(Form, { form }, [h(Text, { path: 'a b' }), h(ErrorMessage, { path: 'a b' })])
      })
      return component(
        () => () =>
          h('div', null, [h(Own), h(Own), h(Form, { form: shared }, [h(Text, { path: 'name' })])]),
      )
    }
    const [onServer, inBrowser] = [1, 2].map(() => createForm({ initialValues: { name: 'Ada' } }))
    const html = await framework.onServer(appFor(onServer))
    inBrowser.values.update({ name: 'Draft' })
    await change(() => mount(appFor(inBrowser), html))

    const ids = [...document.querySelectorAll('[id]')].map((element) => element.id)
    expect(ids).toEqual([...html.matchAll(/ id="(\S+)"/g)].map(([, id]) => id))
    expect([new Set(ids).size, inputs()[2].value]).toEqual([5, 'Draft'])
    expect(document.getElementById(inputs()[1].getAttribute('aria-describedby'))).toBe(
      inputs()[1].nextElementSibling,
    )
  })

  test('a field with no form, or with a bad locale, says what is wrong', async () => {
    const form = createForm({ initialValues: { n: 1 } })
    const errors = []
    await framework.onServer(
      component(() => {
        const field = useField(form, 'n', { number: true, locale: 'de_DE' })
        errors.push(errorOf(() => field.input()).code, errorOf(() => useField('n')).code)
        return () => null
      }),
    )
    expect(errors.slice(0, 2)).toEqual(['INVALID_ARGUMENT', 'MISSING_FORM'])
  })
})

test("Vue's reactive objects are copied into a form, and stay usable", async () => {
  const { mount, change, useForm, useField, useFieldArray } = frameworks[1][1]
  const [profile, guest, plan] = [{ guests: [] }, { tags: ['a'] }, { seats: [1] }].map(reactive)
  let form, guests
  mount(
    defineComponent(() => {
      form = useForm({ initialValues: profile })
      guests = useFieldArray(form, 'guests')
      const field = useField(form, 'plan')
      return () => vueH('input', field.radio(plan))
    }),
  )
  await change(() => guests.append(guest))
  await user.click(inputs()[0])
  expect(inputs()[0].checked).toBe(true)
  for (const list of [profile.guests, guest.tags, plan.seats]) list.push('later')
  expect(form.values.state).toEqual({ guests: [{ tags: ['a'] }], plan: { seats: [1] } })
})
