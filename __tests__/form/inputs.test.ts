/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { fireEvent, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createStore } from 'truth-store'
import { createForm, custom, minLength, required } from 'truth-store/form'
import { errorsOf } from './gates'

describe.each(frameworks)(
  'in %s',
  (_, { h, component, mount, change, useField, Form, ErrorMessage }) => {
    const user = userEvent.setup()
    const textBox = (field) => h('input', field.input())

    /** Mounts a form whose one field is `value`. */
    function show(value, options = {}, draw = textBox, formOptions = {}) {
      const form = createForm({ initialValues: { value }, ...formOptions })
      mount(
        component(() => {
          const field = useField(form, 'value', options)
          return () =>
            h(
              Form,
              { form },
              [draw(field), h(ErrorMessage, { path: 'value' }), h('button', null, 'Go')].flat(),
            )
        }),
      )
      return {
        form,
        input: document.querySelector('input, select, textarea'),
        stored: () => form.values.state.value,
      }
    }

    test.each(['input', 'textarea'])(
      '%s text goes both ways, and a blur touches it',
      async (tag) => {
        const { form, input, stored } = show('A', {}, (field) => h(tag, field.input()))
        await user.type(input, 'da')
        expect([stored(), form.status.state.touched]).toEqual(['Ada', false])
        await user.tab()
        await change(() => form.values.update({ value: 'Bo' }))
        expect([input.value, input.name, form.status.state.touched]).toEqual(['Bo', 'value', true])
      },
    )

    test('an invalid input says so, and is described by its error, as text', async () => {
      const { input } = show('', { rules: [required('<b>Name?</b>')] })
      const aria = () => [
        input.getAttribute('aria-invalid'),
        document.getElementById(input.getAttribute('aria-describedby'))?.textContent,
      ]
      expect(aria()).toEqual(['false', undefined])
      await user.click(input)
      await user.tab()
      expect(aria()).toEqual(['true', '<b>Name?</b>'])
      await user.type(input, 'a')
      expect(aria()).toEqual(['false', undefined])
    })

    test.each([undefined, null])(
      'a field that began as %s is clean once it is emptied again',
      async (first) => {
        const { form, input, stored } = show(first)
        await user.type(input, 'a{Backspace}')
        expect([stored(), input.value, form.status.state.dirty]).toEqual([first, '', false])
      },
    )

    test.each([
      ['mount', [true, true, true, true]],
      ['focus', [false, true, true, true]],
      ['input', [false, false, true, true]],
      ['change', [false, false, false, true]],
      ['blur', [false, false, false, true]],
      ['submit', [false, false, false, false]],
    ])('validateOn %s checks at that moment', async (validateOn, expected) => {
      const { form, input } = show('a', { validateOn, rules: [minLength(5)] })
      const seen = []
      for (const step of [
        () => {},
        () => user.click(input),
        () => user.keyboard('b'),
        () => user.tab(),
      ]) {
        await step()
        seen.push(form.status.state.invalid)
      }
      expect(seen).toEqual(expected)
    })

    test('leaving a field as it was is no change', async () => {
      const { form, input } = show('', { validateOn: 'change', rules: [required()] })
      await user.click(input)
      await user.tab()
      expect(form.status.state).toMatchObject({ touched: true, valid: true })
    })

    test('trim stores text without its spaces, but lets them be typed', async () => {
      const { input, stored } = show('', { trim: true })
      await user.type(input, ' Ada L ')
      expect([stored(), input.value]).toEqual(['Ada L', ' Ada L '])
      await user.tab()
      expect(input.value).toBe('Ada L')
    })

    test('lazy stores text on blur, on Enter and on submit', async () => {
      const onSubmit = jest.fn()
      const { form, input, stored } = show('', { lazy: true }, textBox, { onSubmit })
      await user.type(input, 'a')
      expect([stored(), input.value]).toEqual(['', 'a'])
      await user.tab()
      expect(stored()).toBe('a')
      await user.type(input, 'b{Enter}')
      await user.keyboard('c')
      await change(() => form.submit())
      expect(onSubmit.mock.calls.map(([values]) => values.value)).toEqual(['ab', 'abc'])
    })

    test('text being composed is shown, but stored and checked only when it is finished', async () => {
      const ask = jest.fn()
      const { form, input, stored } = show('', {
        trim: true,
        validateOn: 'input',
        rules: [custom(ask)],
      })
      await change(() => fireEvent.compositionStart(input))
      await change(() => fireEvent.input(input, { target: { value: 'に ' } }))
      await change(() => form.values.update({ value: 'elsewhere' }))
      expect([input.value, ask.mock.calls]).toEqual(['に ', []])
      await change(() => fireEvent.input(input, { target: { value: '日本' } }))
      await change(() => fireEvent.compositionEnd(input))
      expect([stored(), ask.mock.calls.length]).toEqual(['日本', 1])
    })

    test('a checkbox holds a boolean', async () => {
      const { input, stored } = show(false, {}, (field) => h('input', field.checkbox()))
      await user.click(input)
      expect([stored(), input.checked]).toEqual([true, true])
      await user.click(input)
      expect(stored()).toBe(false)
    })

    test('checkboxes share an array, which is clean again in whatever order they are ticked', async () => {
      const { form, stored } = show([1, 2], {}, (field) =>
        [1, 2, 3].map((item) => h('input', field.checkbox(item))),
      )
      const boxes = screen.getAllByRole('checkbox')
      await user.click(boxes[0])
      expect([stored(), boxes.map((box) => box.checked)]).toEqual([[2], [false, true, false]])
      await user.click(boxes[0])
      expect([form.status.state.dirty, new Set(boxes.map((box) => box.id)).size]).toEqual([
        false,
        3,
      ])
    })

    test('radio buttons store their values with their types', async () => {
      const { form, stored } = show(0, {}, (field) =>
        [0, true, 'x'].map((item) => h('input', field.radio(item))),
      )
      const radios = screen.getAllByRole('radio')
      await user.click(radios[1])
      expect(stored()).toBe(true)
      await change(() => form.reset())
      expect(radios.map((radio) => radio.checked)).toEqual([true, false, false])
    })

    const select = (field) =>
      h(
        'select',
        field.select(),
        ['', '1', '2'].map((value) => h('option', { value }, value)),
      )

    test('a select stores text, or with number a number', async () => {
      const { input, stored } = show(2, { number: true }, select)
      expect(input.value).toBe('2')
      await user.selectOptions(input, '1')
      expect(stored()).toBe(1)
      await user.selectOptions(input, '')
      expect(stored()).toBeUndefined()
    })

    test('a select of an array is multiple', async () => {
      const { form, input, stored } = show(['2'], {}, select)
      await user.selectOptions(input, '1')
      expect(stored()).toEqual(['1', '2'])
      await change(() => form.setValue('value', ['1']))
      expect([...input.options].map((option) => option.selected)).toEqual([false, true, false])
    })

    test.each([
      [null, (files) => files[0]],
      [[], (files) => files],
    ])(
      'a file input that began as %p stores Files, and is emptied by a reset',
      async (first, pick) => {
        const { form, input, stored } = show(first, {}, (field) => h('input', field.file()))
        const files = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')]
        await user.upload(input, pick(files))
        expect([stored()].flat().map((file) => files.indexOf(file))).toEqual(first ? [0, 1] : [0])
        expect(input.files.length).toBeGreaterThan(0)
        await change(() => form.reset())
        expect(input.files).toHaveLength(0)
      },
    )

    test('the same binding works on a lens, even one made in each render', async () => {
      const store = createStore({ item: { price: 1 } })
      mount(
        component(() => {
          const price = useField(
            store.storeFor((s) => s.item.price),
            { number: true },
          )
          return () => textBox(price)
        }),
      )
      const input = screen.getByRole('textbox')
      await user.type(input, '.50')
      expect([store.state.item.price, input.value]).toEqual([1.5, '1.50'])
      await user.type(input, 'x')
      await user.tab()
      expect([store.state.item.price, input.getAttribute('aria-invalid')]).toEqual([
        undefined,
        'true',
      ])
      await change(() => store.update({ item: { price: 7 } }))
      expect([input.value, input.getAttribute('aria-invalid')]).toEqual(['7', 'false'])
    })

    describe('a number field', () => {
      test('keeps what is typed on the way to a number, and blank is undefined', async () => {
        const { form, input, stored } = show(undefined, { number: true })
        const seen = []
        for (const key of '-1.05') {
          await user.type(input, key)
          seen.push([input.value, stored()])
        }
        expect(seen).toEqual([
          ['-', undefined],
          ['-1', -1],
          ['-1.', -1],
          ['-1.0', -1],
          ['-1.05', -1.05],
        ])
        await user.clear(input)
        expect([stored(), form.status.state.valid, form.status.state.dirty]).toEqual([
          undefined,
          true,
          false,
        ])
      })

      test('refuses to submit unreadable text, with that error alone, until it is erased', async () => {
        const validate = ({ value }) => ({ value: value === undefined ? 'Blank' : null })
        const { form, input } = show(undefined, { number: true, rules: [required()] }, textBox, {
          validate,
        })
        await user.type(input, 'x{Enter}')
        expect([input.value, errorsOf(form)]).toEqual(['x', ['value:number']])
        await user.clear(input)
        expect(errorsOf(form)).toEqual(['value:required', 'value:validate'])
      })

      test.each([
        ['the store', (form) => form.values.update({ value: 2.5 }), '2,5'],
        ['setValue', (form) => form.setValue('value', undefined), ''],
        ['a reset', (form) => form.reset({ value: undefined }), ''],
      ])('drops its text and its error for a value from %s', async (_, edit, text) => {
        const { form, input } = show(1234.5, { number: true }, textBox, { locale: 'de' })
        expect(input.value).toBe('1234,5')
        await user.type(input, 'x')
        await user.tab()
        await change(() => edit(form))
        expect([input.value, errorsOf(form)]).toEqual([text, []])
      })

      test('reads a native number input in plain notation, whatever the locale', async () => {
        const { input, stored } = show(undefined, { number: true, locale: 'de' }, (field) =>
          h('input', { ...field.input(), type: 'number' }),
        )
        await change(() => fireEvent.input(input, { target: { value: '1.234' } }))
        expect(stored()).toBe(1.234)
      })

      test.each([
        [
          undefined,
          {
            ' 12.5\t': 12.5,
            '.5': 0.5,
            '+3': 3,
            '007': 7,
            '-0': 0,
            '−4': -4,
            '1.2E+03': 1200,
            '1 234': 1234,
            '１２．５': 12.5,
            '\u200e5\u00a0': 5,
            '  ': undefined,
          },
        ],
        [
          undefined,
          {
            '1,234': 'ambiguousNumber',
            '1,5': 'ambiguousNumber',
            '-': 'number',
            '.': 'number',
            '1 2': 'number',
            '0x10': 'number',
            Infinity: 'number',
            '1e999': 'number',
            '10²': 'number',
            '5%': 'number',
            $5: 'number',
            '(5)': 'number',
            '9007199254740993': 'number',
          },
        ],
        [
          'en',
          {
            '1,234.5': 1234.5,
            '1,234': 1234,
            '1,5': 'ambiguousNumber',
            '0,123': 'ambiguousNumber',
            '1.234,5': 'ambiguousNumber',
            '12,34,567': 'ambiguousNumber',
          },
        ],
        [
          'de',
          {
            '1.234,5': 1234.5,
            '1.234': 1234,
            '1,': 1,
            ' １．２３４，５　': 1234.5,
            '1.5': 'ambiguousNumber',
            '1,234.5': 'ambiguousNumber',
          },
        ],
        [
          'fr',
          {
            '1 234,5': 1234.5,
            '1\u202f234,5': 1234.5,
            '1\u00a0234': 1234,
            '1.234': 'ambiguousNumber',
          },
        ],
        ['de-CH', { "1'234.5": 1234.5, '1’234.5': 1234.5 }],
        ['en-IN', { '12,34,567.5': 1234567.5 }],
        ['ar-EG', { '١٬٢٣٤٫٥': 1234.5, '\u061c-٥': -5, 12: 12 }],
      ])('reads pasted text in the locale %s, or says why not', async (locale, expected) => {
        const { form, input, stored } = show(undefined, {
          number: true,
          locale,
          validateOn: 'input',
        })
        const readings = {}
        for (const text of Object.keys(expected)) {
          await change(() => fireEvent.input(input, { target: { value: text } }))
          readings[text] = stored() ?? form.status.state.errors[0]?.name
          expect(input.value).toBe(text)
        }
        expect(readings).toEqual(expected)
      })

      test.each([undefined, 'de', 'sv', 'fa', 'hi-u-nu-deva'])(
        'reads back what it writes in %s',
        async (locale) => {
          const { form, input, stored } = show(0, { number: true, locale })
          for (const value of [-1234567.891, 0.1 + 0.2, 1e-7]) {
            await change(() => form.setValue('value', value))
            const text = input.value
            await change(() => form.setValue('value', 0))
            await change(() => fireEvent.input(input, { target: { value: text } }))
            expect(stored()).toBe(value)
          }
        },
      )
    })
  },
)
