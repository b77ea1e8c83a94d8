/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework } from '../frameworks'

const showing = (store, draw) =>
  defineComponent({ setup: () => ({ value: store }), render: ({ value }) => draw(value) })

inEachFramework(({ mount, act, fire }) => {
  const enter = (control, value, type = 'input') => {
    control.value = value
    return fire(control, type)
  }

  test("each listener hears the DOM's event of that name, and gets the DOM's object", async () => {
    const log = []
    const hear = (name) => (event) => log.push([name, event.type, event instanceof Event].join())
    const listeners = (where, names) =>
      Object.fromEntries(names.map((name) => [name, hear(`${where} ${name}`)]))
    const Form = defineComponent({
      render: () => (
        <div {...listeners('div', ['onFocus', 'onBlur', 'onFocusOut', 'onKeyDownCapture'])}>
          <input
            {...listeners('input', ['onInput', 'onChange', 'onBlur', 'onDoubleClick', 'onKeyDown'])}
          />
        </div>
      ),
    })
    const input = (await mount(Form)).find('input')
    await act(() => input.focus())
    for (const type of ['keydown', 'input', 'dblclick', 'change']) await fire(input, type)
    await act(() => input.blur())
    expect(log).toEqual([
      'div onKeyDownCapture,keydown,true',
      'input onKeyDown,keydown,true',
      'input onInput,input,true',
      'input onDoubleClick,dblclick,true',
      'input onChange,change,true',
      'input onBlur,blur,true',
      'div onFocusOut,focusout,true',
    ])
  })

  test('an event goes to the latest listener alone, and to none once it is removed', async () => {
    const log = []
    const n = createStore(1)
    const Button = showing(n, (now) => <a onClick={now < 3 ? () => log.push(now) : undefined} />)
    const link = (await mount(Button)).find('a')
    for (const next of [1, 2, 3]) {
      await act(() => n.replace(next))
      await fire(link, 'click')
    }
    expect(log).toEqual([1, 2])
  })

  test.each(['input', 'textarea'])(
    'a controlled %s shows only what the state accepts',
    async (Tag) => {
      const text = createStore('A')
      const accept = ({ currentTarget: { value } }) =>
        value.length < 3 && text.replace(value.toUpperCase())
      const view = await mount(showing(text, (value) => <Tag value={value} onInput={accept} />))
      const control = view.find(Tag)
      await enter(control, 'Ab')
      expect(control.value).toBe('AB')
      await enter(control, 'ABc')
      expect(control.value).toBe('AB')
      await act(() => text.replace(null))
      expect(control.value).toBe('')
    },
  )

  test('with onChange alone, typing is left be until the change', async () => {
    const text = createStore('a')
    const onChange = (event) => text.replace(event.currentTarget.value.trim())
    const view = await mount(showing(text, (value) => <input value={value} onChange={onChange} />))
    const input = view.find('input')
    await enter(input, ' ab ')
    expect([input.value, text.state]).toEqual([' ab ', 'a'])
    await fire(input, 'change')
    expect([input.value, text.state]).toEqual(['ab', 'ab'])
  })

  test('a render between an edit and its change does not undo the edit', async () => {
    const renders = createStore(0)
    const seen = []
    const Form = showing(renders, (count) => (
      <form id={count} onInput={() => renders.replace(count + 1)}>
        <input value="a" onChange={(event) => seen.push(event.currentTarget.value)} />
        <select value="a" onChange={(event) => seen.push(event.currentTarget.value)}>
          <option>a</option>
          <option>b</option>
        </select>
      </form>
    ))
    for (const control of (await mount(Form)).findAll('input, select')) {
      await enter(control, 'b')
      await fire(control, 'change')
    }
    expect([renders.state, seen]).toEqual([2, ['b', 'b']])
  })

  test('a select finds its value among options that load later', async () => {
    const letters = createStore(['a'])
    const Letters = showing(letters, (all) => (
      <select value="c">
        {all.map((letter) => (
          <option key={letter}>{letter}</option>
        ))}
      </select>
    ))
    const select = (await mount(Letters)).find('select')
    await act(() => letters.replace(['a', 'b', 'c']))
    expect(select.value).toBe('c')
  })

  test('an input without a value keeps what was typed', async () => {
    const n = createStore(0)
    const view = await mount(showing(n, (now) => <input id={now} onInput={() => n.replace(1)} />))
    await enter(view.find('input'), 'typed')
    expect(view.find('input')).toMatchObject({ id: '1', value: 'typed' })
  })

  test('a number input keeps 1.0 while the state is 1', async () => {
    const n = createStore(2)
    const onInput = (event) => n.replace(event.currentTarget.valueAsNumber)
    const view = await mount(
      showing(n, (now) => <input type="number" value={now} onInput={onInput} />),
    )
    await enter(view.find('input'), '1.0')
    expect([n.state, view.find('input').value]).toEqual([1, '1.0'])
  })

  test('a checkbox and a radio group go back when the state refuses a click', async () => {
    const seen = []
    const refuse = (event) => seen.push(event.currentTarget.checked)
    const Choices = defineComponent({
      render: () => [
        <input type="checkbox" checked={false} onChange={refuse} />,
        <input type="radio" name="r" checked onChange={refuse} />,
        <input type="radio" name="r" checked={false} onChange={refuse} />,
      ],
    })
    const inputs = (await mount(Choices)).findAll('input')
    await act(() => inputs[0].click())
    await act(() => inputs[2].click())
    expect(seen).toEqual([true, true])
    expect(inputs.map((input) => input.checked)).toEqual([false, true, false])
  })

  test('a checkbox follows the state both ways', async () => {
    const on = createStore(false)
    const onChange = (event) => on.replace(event.currentTarget.checked)
    const view = await mount(
      showing(on, (now) => <input type="checkbox" checked={now} onChange={onChange} />),
    )
    const box = view.find('input')
    await act(() => box.click())
    expect([on.state, box.checked]).toEqual([true, true])
    await act(() => on.replace(false))
    expect([box.checked, view.html()]).toEqual([false, '<input type="checkbox"></input>'])
  })

  test('a select follows the state, even to an option that arrives with it', async () => {
    const hour = createStore(2)
    const onChange = ({ currentTarget: { value } }) => value !== '0' && hour.replace(+value)
    const Hours = showing(hour, (now) => (
      <select value={now} onChange={onChange}>
        {[0, 1, Math.max(now, 2)].map((n) => (
          <option key={n} value={n} />
        ))}
      </select>
    ))
    const select = (await mount(Hours)).find('select')
    await enter(select, '1', 'change')
    expect([hour.state, select.value]).toEqual([1, '1'])
    await enter(select, '0', 'change')
    expect(select.value).toBe('1')
    await act(() => hour.replace(9))
    expect(select.value).toBe('9')
  })

  test('a select with multiple takes a list', async () => {
    const chosen = createStore(['a', 'c'])
    const Letters = showing(chosen, (value) => (
      <select multiple value={value}>
        {['a', 'b', 'c'].map((letter) => (
          <option>{letter}</option>
        ))}
      </select>
    ))
    const view = await mount(Letters)
    const selected = () => view.findAll('option').map((option) => option.selected)
    expect(selected()).toEqual([true, false, true])
    await act(() => chosen.replace(['b']))
    expect(selected()).toEqual([false, true, false])
  })
})
