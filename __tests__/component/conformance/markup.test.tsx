/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { createStore } from 'truth-store'
import { defineComponent, Fragment, h } from 'truth-store/component'
import { inEachFramework, logHooks, markupOf } from '../frameworks'

const drawing = (draw) =>
  defineComponent({ props: { value: undefined }, render: (_, { props }) => draw(props.value) })

/** Each must give the same markup on a client, on a server and after hydration. */
const MARKUP = [
  [
    'class as a string, an array or an object',
    () => [
      <i class="a b" />,
      <i class={['a', false, null, 0, ['b', { c: 1, d: 0 }]]} />,
      <i class={{ a: false }} />,
    ],
    '<i class="a b"></i><i class="a b c"></i><i></i>',
  ],
  [
    'style with numbers and custom properties',
    () => (
      <p
        style={{ marginTop: 4, opacity: 0.5, zIndex: 2, '--cellSize': 3, color: false, top: null }}
      />
    ),
    '<p style="margin-top: 4px; opacity: 0.5; z-index: 2; --cellSize: 3;"></p>',
  ],
  [
    'style as a string',
    () => <p style="margin-top: 1px; --text: calc(1px + 2px);" />,
    '<p style="margin-top: 1px; --text: calc(1px + 2px);"></p>',
  ],
  [
    'boolean attributes',
    () => [
      <input disabled readonly required={false} hidden={undefined} />,
      <a download inert />,
      <a download={false} inert={false} />,
    ],
    '<input disabled readonly></input><a download inert></a><a></a>',
  ],
  [
    'attributes that spell out true and false',
    () => (
      <p
        aria-selected={false}
        aria-busy
        aria-label={null}
        data-on={false}
        data-n={0}
        draggable={false}
        spellcheck
        contenteditable={false}
      >
        x
      </p>
    ),
    '<p aria-busy="true" aria-selected="false" contenteditable="false" data-n="0" data-on="false" draggable="false" spellcheck="true">x</p>',
  ],
  [
    "HTML's own names",
    () => (
      <form novalidate accept-charset="utf-8" autocomplete="off">
        <label for="a" tabindex={0} />
        <input maxlength={3} inputmode="numeric" list="b" />
        <time datetime="2024-02-29" />
        <button popovertarget="c" value={1} />
      </form>
    ),
    '<form accept-charset="utf-8" autocomplete="off" novalidate><label for="a" tabindex="0"></label><input inputmode="numeric" list="b" maxlength="3"></input><time datetime="2024-02-29"></time><button popovertarget="c" value="1"></button></form>',
  ],
  [
    'SVG',
    () => (
      <svg viewBox="0 0 8 8" class={['icon']} tabindex={-1} focusable={false}>
        <path d="M0 0" stroke-width={2} stroke-linecap="round" fill-rule="evenodd" />
        <use xlink:href="#a" />
      </svg>
    ),
    '<svg class="icon" focusable="false" tabindex="-1" viewBox="0 0 8 8"><path d="M0 0" fill-rule="evenodd" stroke-linecap="round" stroke-width="2"></path><use xlink:href="#a"></use></svg>',
  ],
  [
    'a custom element',
    () => <my-card class={{ a: true }} size={2} tabindex={0} hidden />,
    '<my-card class="a" hidden size="2" tabindex="0"></my-card>',
  ],
  [
    'text that looks like markup',
    () => (
      <p title="<b>">
        {'<img src=x onerror=go()>'}
        <br />
        {'</p>'}
      </p>
    ),
    '<p title="<b>">&lt;img src=x onerror=go()><br></br>&lt;/p></p>',
  ],
  [
    'fragments, lists, numbers and empty children',
    () => (
      <>
        {0}
        {[null, false, true, undefined, '', [1n, <b />]]}
        <>x</>
      </>
    ),
    '01<b></b>x',
  ],
  [
    'h and plain functions',
    () =>
      h(
        'ul',
        { id: 'a' },
        h(({ n }) => h('li', null, n, '.'), { n: 1 }),
        h(Fragment, null, h('li')),
      ),
    '<ul id="a"><li>1.</li><li></li></ul>',
  ],
  [
    'form controls',
    () => [
      <input value="a" />,
      <input type="checkbox" checked />,
      <textarea value="<b>" />,
      <select value={2}>
        <option value={1}>No. {1}</option>
        <option value={2}>No. {2}</option>
      </select>,
    ],
    '<input value="a"></input><input checked type="checkbox"></input><textarea>&lt;b></textarea><select><option value="1">No. 1</option><option selected value="2">No. 2</option></select>',
  ],
]

inEachFramework(({ mount, use, act, toHtml }) => {
  test.each(MARKUP)('it renders %s', async (_, draw, expected) => {
    expect((await mount(drawing(draw))).html()).toBe(expected)
  })

  test.each(MARKUP)('a server renders %s, and hydration agrees', async (_, draw, expected) => {
    const Drawing = drawing(draw)
    const html = await toHtml(() => use(Drawing))
    const sent = Object.assign(document.createElement('div'), { innerHTML: html })
    expect(markupOf(sent)).toBe(expected)
    expect((await mount(Drawing, {}, html)).html()).toBe(expected)
  })

  test('an update changes and removes attributes on the same element', async () => {
    const view = await mount(
      drawing((value) => <button {...value} />),
      {
        value: { class: 'a', disabled: true, tabindex: 0, title: 't', style: { top: 1, '--a': 1 } },
      },
    )
    const button = view.find('button')
    await view.update({ value: { class: [], disabled: false, tabindex: -1, style: { top: 2 } } })
    expect(view.html()).toBe('<button style="top: 2px;" tabindex="-1"></button>')
    expect(view.find('button')).toBe(button)
  })

  test('keys keep elements and fragments through a reorder, also after a spread', async () => {
    const List = drawing((ids) => [
      ids.map((id) => <i {...{ id }} key={id} />),
      ids.map((id) => (
        <Fragment key={id}>
          <b>{id}</b>
        </Fragment>
      )),
    ])
    const view = await mount(List, { value: ['a', 'b'] })
    const [iA, iB, bA, bB] = view.findAll('*')
    await view.update({ value: ['b', 'a'] })
    expect(view.findAll('*').map((node) => [iB, iA, bB, bA].indexOf(node))).toEqual([0, 1, 2, 3])
  })

  test('a child without a key is matched by its position', async () => {
    const Either = drawing((isFirst) => (
      <p>
        {isFirst && <input />}
        {!isFirst && <input />}
      </p>
    ))
    const view = await mount(Either, { value: true })
    view.find('input').value = 'typed'
    await view.update({ value: false })
    expect(view.find('input').value).toBe('')
  })

  test('a ref moves between elements in either direction, in time for onUpdated', async () => {
    const active = createStore(1)
    const Roving = defineComponent({
      setup({ onUpdated }) {
        const ref = { current: null }
        onUpdated(() => ref.current.focus())
        return { active, ref }
      },
      render: (state) =>
        [0, 1, 2].map((n) => (
          <button key={n} ref={n === state.active ? state.ref : undefined}>
            {n}
          </button>
        )),
    })
    await mount(Roving)
    for (const n of [0, 2, 1]) {
      await act(() => active.replace(n))
      expect(document.activeElement.textContent).toBe(String(n))
    }
  })

  test('function refs get an element and a nested component, then null', async () => {
    const [onElement, onChild] = [jest.fn(), jest.fn()]
    const Child = defineComponent({ setup: () => ({ name: 'child' }) })
    const view = await mount(
      drawing(() => (
        <p ref={onElement}>
          <Child ref={onChild} />
        </p>
      )),
    )
    expect(onElement.mock.lastCall[0]).toBe(view.find('p'))
    expect(onChild.mock.lastCall[0].name).toBe('child')
    await view.unmount()
    expect([onElement.mock.lastCall, onChild.mock.lastCall]).toEqual([[null], [null]])
  })

  test('autofocus takes the focus on mount', async () => {
    const view = await mount(drawing(() => <input autofocus />))
    expect(document.activeElement).toBe(view.find('input'))
  })

  test('a server runs setup but no hook, and hydration starts from the initial state', async () => {
    const log = []
    const shared = createStore('initial')
    const Page = defineComponent({
      setup: (context) => (logHooks(context, 'page', log), { shared }),
      render: (state) => <p>{state.shared}</p>,
    })
    const html = await toHtml(() => use(Page))
    expect([html, log]).toEqual(['<p>initial</p>', []])
    shared.replace('loaded')
    expect((await mount(Page, {}, html)).html()).toBe('<p>loaded</p>')
    expect(log.join()).toBe('page beforeMount,page mounted,page beforeUpdate,page updated')
  })
})
