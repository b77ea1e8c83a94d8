import type { CSSProperties } from 'react'
import { defineComponent, h } from 'truth-store/component'
import { toReact, useSetup } from 'truth-store/component/react'
import { toVue, useSetup as useVueSetup } from 'truth-store/component/vue'
import { h as vueH } from 'vue'
import { Picker, Toggle } from './component.types'
import { typeOf } from './expect-type'

export const Field = defineComponent({
  props: { id: 0 },
  setup: ({ takeAttrs }) => ({ attrs: takeAttrs() }),
  render({ attrs }) {
    typeOf(attrs.class).is<string | undefined>()
    return h('label', null, h('input', attrs), h('input', { ...attrs, type: 'text' }))
  },
})

interface Row {
  label: string
  role: { name: string }
}
declare const row: Row
declare const look: CSSProperties
const [ReactPicker, ReactField] = [toReact(Picker), toReact(Field)]

export const given = [
  h(Picker, { label: '', class: ['a', { b: true }], style: { top: 1 }, id: 'a', 'data-id': 1 }),
  h(Picker, row),
  <ReactPicker label="" className="a" style={look} id="a" tabIndex={0} aria-label="b" />,
  <ReactPicker {...row} />,
  vueH(toVue(Picker), { label: '', class: ['a'], style: [{ top: 0 }], id: 'a' }),
  // @ts-expect-error -- a declared prop keeps its own type
  <ReactField id="a" />,
  // @ts-expect-error -- no such style
  h(Picker, { label: '', style: { colour: 'red' } }),
  // @ts-expect-error -- neither a prop nor a global attribute
  h(Picker, { label: '', size: 1 }),
]

export const uncontrolled = [
  h('input', { defaultValue: 1, defaultChecked: true }),
  h('textarea', { defaultValue: 'a' }),
  h('select', { multiple: true, defaultValue: ['a'] }),
  // @ts-expect-error -- a div is no control
  h('div', { defaultValue: 'a' }),
]

export function useWithNull(): void {
  useSetup(Toggle, null)
  useVueSetup(Toggle, null)
  // @ts-expect-error -- label is required
  useSetup(Picker, null)
}
