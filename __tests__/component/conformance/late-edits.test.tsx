/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { inEachFramework } from '../frameworks'

const showing = (store, draw) =>
  defineComponent({ setup: () => ({ value: store }), render: ({ value }) => draw(value) })
const options = () => ['a', 'b', 'c'].map((letter) => <option>{letter}</option>)

inEachFramework(({ mount, use, act, fire, toHtml }) => {
  async function type(control, keys) {
    for (const key of keys) {
      control.value += key
      await fire(control, 'input')
    }
  }
  const later = (task) =>
    act(async () => {
      task()
      // Twice: the first timer is set before the one that the settled promise leads to.
      for (const _turn of [1, 2]) await new Promise((resolve) => setTimeout(resolve))
    })

  /** An input whose handler returns a promise, and writes when the test calls `finish[n]`. */
  async function mountLate(text, accept = (typed) => text.replace(typed)) {
    const finish = []
    const onInput = ({ currentTarget: { value } }) =>
      new Promise((resolve) => finish.push(resolve)).then(() => accept(value))
    const view = await mount(showing(text, (now) => <input value={now} onInput={onInput} />))
    return [view.find('input'), finish]
  }

  test('a debounced handler that returns a promise loses no keystroke', async () => {
    const text = createStore('')
    const [input, finish] = await mountLate(text)
    await type(input, 'tea')
    expect([input.value, text.state]).toEqual(['tea', ''])
    await later(finish[2])
    expect([input.value, text.state]).toEqual(['tea', 'tea'])
    await act(() => text.replace(''))
    expect(input.value).toBe('')
  })

  test('the write of an earlier keystroke does not undo a later one', async () => {
    const text = createStore('')
    const [input, finish] = await mountLate(text)
    await type(input, 'te')
    await later(finish[0])
    expect([input.value, text.state]).toEqual(['te', 't'])
  })

  test.each([
    ['corrects', (text, typed) => text.replace(typed.toUpperCase()), 'AB'],
    ['refuses', () => {}, 'a'],
  ])('when the promise settles, the control shows a state that %s', async (_, accept, shown) => {
    const text = createStore('a')
    const [input, finish] = await mountLate(text, (typed) => accept(text, typed))
    await type(input, 'b')
    await later(finish[0])
    expect(input.value).toBe(shown)
  })

  test('what an async handler writes at once is shown at once', async () => {
    const text = createStore('')
    async function onInput(event) {
      text.replace(event.currentTarget.value.toUpperCase())
      await new Promise(() => {})
    }
    const view = await mount(showing(text, (now) => <input value={now} onInput={onInput} />))
    await type(view.find('input'), 'ab')
    expect(view.find('input').value).toBe('AB')
  })

  test('a choice that is taken at once ends the wait for an earlier one', async () => {
    const letter = createStore('a')
    const onChange = ({ currentTarget: { value } }) =>
      value === 'b' ? new Promise(() => {}) : letter.replace(value)
    const view = await mount(
      showing(letter, (now) => (
        <select value={now} onChange={onChange}>
          {options()}
        </select>
      )),
    )
    const select = view.find('select')
    for (const value of ['b', 'c']) {
      await fire(Object.assign(select, { value }), 'change')
      expect(select.value).toBe(value)
    }
    await act(() => letter.replace('a'))
    expect(select.value).toBe('a')
  })

  test('an edit that reaches the state after it was undone is warned about', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const text = createStore('')
    const view = await mount(showing(text, (now) => <input value={now} onInput={() => {}} />))
    await type(view.find('input'), 'a')
    await act(() => text.replace('unrelated'))
    expect(warn).not.toHaveBeenCalled()
    await type(view.find('input'), '!')
    await act(() => text.replace('unrelated!'))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/promise.*defaultValue/)]])
  })

  test.each(['input', 'textarea'])(
    'a debounced %s with defaultValue loses no keystroke',
    async (Tag) => {
      const text = createStore('t')
      const typed = []
      const onInput = (event) => void typed.push(event.currentTarget.value)
      const view = await mount(showing(text, (now) => <Tag defaultValue={now} onInput={onInput} />))
      await type(view.find(Tag), 'ea')
      await act(() => text.replace(typed[0]))
      expect([typed, view.find(Tag).value]).toEqual([['te', 'tea'], 'tea'])
    },
  )

  const formOf = (letter) =>
    showing(letter, (now) => (
      <form>
        <input name="input" defaultValue={now} />
        <textarea name="textarea" defaultValue={now} />
        <select name="select" defaultValue={now}>
          {options()}
        </select>
        <select name="multiple" multiple defaultValue={[now]}>
          {options()}
        </select>
        <input type="checkbox" name="box" value="b" defaultChecked={now === 'b'} />
        <input type="checkbox" name="box" value="c" defaultChecked={now === 'c'} />
      </form>
    ))
  const sentBy = (form) => [...new FormData(form).values()].join('')

  test('each control starts with its default, and only a reset shows a later one', async () => {
    const letter = createStore('b')
    const form = (await mount(formOf(letter))).find('form')
    expect(sentBy(form)).toBe('bbbbb')
    await act(() => letter.replace('c'))
    expect(sentBy(form)).toBe('bbbbb')
    form.reset()
    expect(sentBy(form)).toBe('ccccc')
  })

  test('a server renders the defaults, and hydration agrees', async () => {
    const Form = formOf(createStore('b'))
    const html = await toHtml(() => use(Form))
    const sent = Object.assign(document.createElement('div'), { innerHTML: html })
    expect(sentBy(sent.querySelector('form'))).toBe('bbbbb')
    expect(sentBy((await mount(Form, {}, html)).find('form'))).toBe('bbbbb')
  })

  test('value wins over defaultValue', async () => {
    const view = await mount(
      defineComponent({ render: () => <input value="a" defaultValue="b" /> }),
    )
    expect([view.find('input').value, view.html()]).toEqual(['a', '<input value="a"></input>'])
  })
})
