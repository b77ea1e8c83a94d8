/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import { createElement, StrictMode } from 'react'
import { createStore } from 'truth-store'
import { toReact } from 'truth-store/component/react'
import { toVue } from 'truth-store/component/vue'
import { useStore } from 'truth-store/react'
import { useStore as useVueStore } from 'truth-store/vue'
import { createApp, h, nextTick } from 'vue'
import { calendar } from '../../playground/calendar/calendar'

const [ReactCalendar, VueCalendar] = [toReact(calendar), toVue(calendar)]
let unmount
afterEach(() => (unmount = unmount?.()))

const mounts = {
  React(props) {
    const App = () => createElement(ReactCalendar, useStore(props))
    render(
      <form>
        <App />
      </form>,
      { wrapper: StrictMode },
    )
  },
  Vue(props) {
    const form = document.body.appendChild(document.createElement('form'))
    const app = createApp({
      setup() {
        const current = useVueStore(props)
        return () => h(VueCalendar, { ...current.value })
      },
    })
    app.mount(form)
    unmount = () => void [app.unmount(), form.remove()]
  },
}

const cell = (period) => document.querySelector(`[data-period="${period}"]`)
const periods = (selector) =>
  [...document.querySelectorAll(`td${selector}`)].map((td) => td.dataset.period)
const title = () => document.querySelector('.calendar-title').textContent
const after = (task) => act(async () => void [task(), await nextTick()])
const click = (target) => after(() => fireEvent.click(target))
const press = (key, more) =>
  after(() => fireEvent.keyDown(document.activeElement, { key, ...more }))
const button = (name) => document.querySelector(`button[aria-label="${name}"]`)

const forms = {
  text: (day) => day,
  Date: (day) => new Date(`${day}T00:00`),
  timestamp: (day) => +new Date(`${day}T00:00`),
}

describe.each(Object.keys(mounts))('in %s', (framework) => {
  function show(options) {
    const onChange = (value) => props.update({ value })
    const props = createStore({ locale: 'en-GB', startMonth: '2028-02-10', onChange, ...options })
    mounts[framework](props)
    return props
  }

  describe.each(Object.entries(forms))('with dates as %s', (_, as) => {
    test('a selection decides the month, and changes come back in the same form', async () => {
      const props = show({ value: as('2024-02-28') })
      expect([title(), periods('[aria-selected=true]')]).toEqual(['February 2024', ['2024-02-28']])
      await click(cell('2024-02-29'))
      expect(props.state.value).toEqual(as('2024-02-29'))
      await after(() => props.update({ value: as('2025-07-01') }))
      expect(title()).toBe('July 2025')
    })

    test('several dates are added, sorted and taken out', async () => {
      const props = show({ multiple: true, value: [as('2028-02-10')] })
      for (const day of ['2028-02-20', '2028-02-05', '2028-02-10']) await click(cell(day))
      expect(props.state.value).toEqual([as('2028-02-05'), as('2028-02-20')])
    })

    test('min and max are inclusive, and the months beyond cannot be reached', async () => {
      const props = show({
        min: as('2028-02-28'),
        max: as('2028-03-02'),
        startMonth: as('2001-01-01'),
      })
      expect(periods('[aria-disabled=false]')).toEqual([
        '2028-02-28',
        '2028-02-29',
        '2028-03-01',
        '2028-03-02',
      ])
      await click(cell('2028-01-31'))
      await click(button('Previous'))
      expect([title(), props.state.value]).toEqual(['February 2028', undefined])
      expect(button('Previous').getAttribute('aria-disabled')).toBe('true')
      for (const _turn of [1, 2]) await click(button('Next'))
      expect(title()).toBe('March 2028')
      await click(document.querySelector('.calendar-title'))
      expect(periods('[aria-disabled=false]')).toEqual(['2028-02', '2028-03'])
    })

    test.each([
      ['disabledDates', 'true'],
      ['enabledDates', 'false'],
    ])('%s takes days and ranges', (option, disabled) => {
      show({ [option]: [as('2028-02-03'), { from: as('2028-02-14'), to: as('2028-02-15') }] })
      expect(periods(`[aria-disabled=${disabled}]`)).toEqual([
        '2028-02-03',
        '2028-02-14',
        '2028-02-15',
      ])
    })
  })

  test.each([
    [NaN, forms.timestamp],
    [Infinity, forms.timestamp],
    [new Date(NaN), forms.Date],
    ['', forms.text],
  ])('%p is no selection, and a pick comes back in its form', async (blank, as) => {
    const props = show({ value: blank })
    expect([title(), periods('[aria-selected=true]')]).toEqual(['February 2028', []])
    await click(cell('2028-02-05'))
    expect(props.state.value).toEqual(as('2028-02-05'))
    await after(() => props.update({ value: blank, time: {} }))
    expect(periods('[aria-selected=true]')).toEqual([])
  })

  test('NaN is skipped among several dates, and as startMonth means today', async () => {
    const props = show({ multiple: true, value: [NaN], startMonth: NaN })
    expect(periods('[tabindex="0"]')).toEqual(periods('[aria-current]'))
    await after(() => props.update({ value: [NaN, '2028-02-10'] }))
    await click(cell('2028-02-05'))
    expect(props.state.value).toEqual(['2028-02-05', '2028-02-10'])
  })

  test('a disabled weekday cannot be picked', async () => {
    const props = show({ disabledWeekdays: [0, 6] })
    await click(cell('2028-02-05'))
    expect([periods('[aria-disabled=true]').length, props.state.value]).toEqual([12, undefined])
  })

  test('a disabled calendar takes no click and no focus', async () => {
    const props = show({ disabled: true, time: {} })
    await click(cell('2028-02-05'))
    expect(props.state.value).toBeUndefined()
    expect(document.querySelectorAll('[tabindex], button:enabled, select:enabled')).toHaveLength(0)
  })

  test('years lead to months, and months to days', async () => {
    const props = show({ startView: 'years' })
    expect(title()).toBe('2028 – 2039')
    await click(button('Previous'))
    await click(cell('2020'))
    await click(cell('2020-11'))
    expect([title(), props.state.value]).toEqual(['November 2020', undefined])
  })

  test('names come from the locale or from labels, and weeks start on any day', async () => {
    const props = show({ locale: 'de', firstWeekday: 3 })
    const heading = () => document.querySelector('th').abbr
    expect([title(), heading(), periods('')[0]]).toEqual(['Februar 2028', 'Mittwoch', '2028-01-26'])
    await after(() =>
      props.update({
        labels: { months: ['', '<b>II</b>'], weekdays: [...'abcdefg'], next: 'Vor' },
      }),
    )
    expect([title(), heading(), button('Vor').textContent]).toEqual(['<b>II</b> 2028', 'd', '›'])
  })

  test.each([
    [12, ['9 am', '11 am', '1 pm']],
    [24, ['09', '11', '13']],
  ])('a %i-hour time keeps to its start, limits and steps', async (clock, hours) => {
    const limits = { hours: { min: 9, max: 14, step: 2 }, minutes: { min: 10, max: 45, step: 15 } }
    const props = show({ time: { clock, start: { hours: 11, minutes: 27 }, ...limits } })
    const offered = (name) =>
      [...screen.getByLabelText(name).options].map((o) => o.text.replace(/\s/, ' '))
    expect([offered('Hours'), offered('Minutes')]).toEqual([hours, ['10', '25', '40']])
    await click(cell('2028-02-29'))
    expect(props.state.value).toBe('2028-02-29T11:25')
    await after(() => fireEvent.change(screen.getByLabelText('Hours'), { target: { value: '13' } }))
    expect(props.state.value).toBe('2028-02-29T13:25')
  })

  test('the keys of the date picker pattern move the focus, and Enter and Space select', async () => {
    const props = show({ value: '2028-01-31', min: '2027-01-15' })
    cell('2028-01-31').focus()
    for (const [key, day, more] of [
      ['PageDown', '2028-02-29'],
      ['ArrowRight', '2028-03-01'],
      ['ArrowUp', '2028-02-23'],
      ['Home', '2028-02-21'],
      ['End', '2028-02-27'],
      ['ArrowDown', '2028-03-05'],
      ['ArrowLeft', '2028-03-04'],
      ['PageDown', '2029-03-04', { shiftKey: true }],
      ['PageUp', '2028-03-04', { shiftKey: true }],
      ['PageUp', '2028-02-04'],
      ['PageUp', '2027-02-04', { shiftKey: true }],
      ['PageUp', '2027-01-15'],
    ]) {
      await press(key, more)
      expect([document.activeElement.dataset.period, periods('[tabindex="0"]')]).toEqual([
        day,
        [day],
      ])
    }
    await press('Enter')
    expect(props.state.value).toBe('2027-01-15')
    await press('ArrowRight')
    await press(' ')
    expect(props.state.value).toBe('2027-01-16')
  })

  test('as a form field it submits, and blurs only when the focus leaves it', async () => {
    const onBlur = jest.fn()
    show({ name: 'day', multiple: true, value: ['2028-02-01', new Date(2028, 1, 2)], onBlur })
    expect(new FormData(document.querySelector('form')).getAll('day')).toEqual([
      '2028-02-01',
      '2028-02-02',
    ])
    await after(() => [button('Next').focus(), cell('2028-02-01').focus()])
    expect(onBlur).not.toHaveBeenCalled()
    await after(() => document.activeElement.blur())
    expect(onBlur).toHaveBeenCalledTimes(1)
  })
})

test.each([
  [{ value: '2027-02-29' }, '"2027-02-29" is no date'],
  [{ min: '01/02/2028' }, '"01/02/2028" is no date'],
  [{ max: NaN }, '"NaN" is no date'],
  [{ min: '2028-01-02', max: '2028-01-01' }, 'is after its max'],
  [{ time: { minutes: { step: 0 } } }, 'a step of 1 or more'],
])('%j gets a clear error', (props, message) => {
  expect(() => render(<ReactCalendar {...props} />)).toThrow(message)
})
