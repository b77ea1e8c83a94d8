/** @jsxImportSource truth-store/component */
import { createStore, derive, type Readable } from 'truth-store'
import { defineComponent, Fragment, h, required, type InjectionKey } from 'truth-store/component'
import { typeOf } from './expect-type'

const theme: InjectionKey<Readable<string>> = Symbol('theme')

export const Picker = defineComponent({
  props: { label: required<string>(), step: 1, open: false, value: undefined as Date | undefined },
  events: {} as { change: [value: Date]; blur: [] },
  slots: {} as { default: void; day: { date: Date } },
  setup({ props, emit, provide, inject }) {
    typeOf(props.state).is<{
      readonly label: string
      readonly step: number
      readonly open: boolean
      readonly value: Date | undefined
    }>()
    emit('change', new Date())
    emit('blur')
    // @ts-expect-error -- the wrong argument
    emit('change', 'today')
    // @ts-expect-error -- no such event
    emit('close')
    // @ts-expect-error -- the props are only readable
    props.update({ step: 2 })

    provide(theme, createStore('dark'))
    // @ts-expect-error -- the key asks for a readable
    provide(theme, 'dark')
    typeOf(inject(theme)).is<Readable<string> | undefined>()
    typeOf(inject(theme, createStore('light'))).is<Readable<string>>()
    typeOf(inject('size', 1)).is<number>()

    const count = createStore(0)
    const grid = { current: null as HTMLTableElement | null }
    return { count, text: derive(count, String), grid, add: (by: number) => void by }
  },
  render({ count, text, grid, add }, { props, slots, emit }) {
    typeOf(count).is<number>()
    typeOf(text).is<string>()
    typeOf(add).is<(by: number) => undefined>()
    typeOf(props.label).is<string>()
    // @ts-expect-error -- the slot needs its props
    slots.day?.()
    // @ts-expect-error -- no such slot
    slots.footer?.()
    return (
      <table ref={grid} role="grid" onFocusOut={() => emit('blur')}>
        {slots.default?.()}
        {slots.day?.({ date: new Date() }) ?? count}
      </table>
    )
  },
})

export const Toggle = defineComponent({
  setup: () => ({ on: createStore(false) }),
})

export const Plain = defineComponent({
  setup({ onMounted }) {
    onMounted(() => () => {})
  },
  render: (_, { slots }) => slots.default?.(),
})

const Cell = ({ day }: { day: number }) => day > 0 && <td>{day}</td>

export const components = [
  <Picker
    key="a"
    label="From"
    step={undefined}
    onChange={(value) => typeOf(value).is<Date>()}
    ref={(picker) => picker?.add(1)}
    slots={{ day: ({ date }) => date.getDate() }}
  >
    <b>hint</b> and text
  </Picker>,
  <Toggle>{({ on }) => (typeOf(on).is<boolean>(), 'x')}</Toggle>,
  <Plain>text</Plain>,
  <Cell key={1} day={1} />,
  <Fragment key="f">text</Fragment>,
  // @ts-expect-error -- label is required
  <Picker />,
  // @ts-expect-error -- step is a number
  <Picker label="" step="1" />,
  // @ts-expect-error -- no such prop
  <Picker label="" size={1} />,
  // @ts-expect-error -- the listener gets a Date
  <Picker label="" onChange={(value: string) => value} />,
  // @ts-expect-error -- no such slot
  <Picker label="" slots={{ footer: 'x' }} />,
]

const input = { current: null as HTMLInputElement | null }

export const elements = [
  <button
    type="button"
    class={['day', { today: true }, false, undefined]}
    style={{ marginTop: 4, '--size': '2rem' }}
    tabindex={-1}
    disabled
    aria-selected={false}
    data-day={3}
    onKeyDown={(event) => typeOf(event.key).is<string>()}
    onDoubleClick={(event) => typeOf(event.clientX).is<number>()}
  />,
  <label for="name" />,
  <th scope="col" abbr="Monday" colspan={2} />,
  <input ref={input} maxlength={3} readonly min={0} onInput={(e) => e.currentTarget.value} />,
  <select multiple value={['a']} onChange={(event) => event.currentTarget.selectedIndex} />,
  <option value={1} disabled={false} />,
  <form novalidate action="/" />,
  <time datetime="2024-02-29" />,
  <svg viewBox="0 0 1 1" width={16} aria-hidden>
    <path d="M0 0" stroke-width={2} fill="none" />
    <circle cx={1} cy={1} r={1} />
    <polyline points="0,0 1,1" />
  </svg>,
  <my-widget size="large" />,
  // @ts-expect-error -- no such element
  <blink />,
  // @ts-expect-error -- a div has no href
  <div href="/" />,
  // @ts-expect-error -- the name is HTML's
  <div className="a" />,
  // @ts-expect-error -- a flag is a boolean
  <input disabled="no" />,
  // @ts-expect-error -- the ref is for another element
  <table ref={input} />,
  // @ts-expect-error -- no such style
  <p style={{ colour: 'red' }} />,
  // @ts-expect-error -- an object is no child
  <p>{new Date()}</p>,
]

export const withoutJsx = [
  h('p', null, 'text', 1, h('b')),
  h('input', { onInput: (event) => typeOf(event.currentTarget.value).is<string>() }),
  h('path', { 'stroke-width': 2, 'data-id': 1 }),
  h(Fragment, { key: 1 }, 'a', 'b'),
  h(Picker, { label: 'To', onChange: (value) => typeOf(value).is<Date>() }, 'hint'),
  h(Toggle, null, ({ on }) => (on ? 'on' : 'off')),
  h(Plain),
  // @ts-expect-error -- label is required
  h(Picker),
  // @ts-expect-error -- a div has no href
  h('div', { href: '/' }),
]
