import { createRef, lazy, type ComponentRef } from 'react'
import type { Truth } from 'truth-store'
import { toReact, useSetup } from 'truth-store/component/react'
import { toVue, useSetup as useVueSetup } from 'truth-store/component/vue'
import { createApp, defineAsyncComponent, h, ref } from 'vue'
import { Picker, Toggle } from './component.types'
import { typeOf } from './expect-type'

const ReactPicker = toReact(Picker)
const ReactToggle = toReact(Toggle)
const LazyPicker = lazy(async () => ({ default: ReactPicker }))
const handle = createRef<ComponentRef<typeof ReactPicker>>()
typeOf(handle.current!.count).is<Truth<number>>()

export const inReact = [
  <ReactPicker
    ref={handle}
    label="From"
    onChange={(value) => typeOf(value).is<Date>()}
    slots={{ day: ({ date }) => <b>{date.getDate()}</b> }}
  >
    <i>hint</i>
  </ReactPicker>,
  <ReactToggle>{({ on }) => (typeOf(on).is<boolean>(), (<b />))}</ReactToggle>,
  <LazyPicker label="To" />,
  // @ts-expect-error -- label is required
  <ReactPicker />,
  // @ts-expect-error -- open is a boolean
  <ReactPicker label="" open="yes" />,
  // @ts-expect-error -- no such event
  <ReactPicker label="" onClose={() => {}} />,
  // @ts-expect-error -- a definition needs toReact
  <Picker label="" />,
]

// @ts-expect-error -- not a definition
toReact({ render: () => null })

export function useInReact(): void {
  const state = useSetup(Picker, { label: '', onChange: (value) => typeOf(value).is<Date>() })
  typeOf(state.count).is<number>()
  typeOf(useSetup(Toggle).on).is<boolean>()
  // @ts-expect-error -- label is required
  useSetup(Picker)
}

const VuePicker = toVue(Picker)
declare const instance: InstanceType<typeof VuePicker>
typeOf(instance.count).is<Truth<number>>()
typeOf(instance.$props.step).is<number | undefined>()
instance.$slots.day?.({ date: new Date() })
// @ts-expect-error -- the slot's date is a Date
instance.$slots.day?.({ date: 1 })

createApp(toVue(Toggle))
defineAsyncComponent(async () => VuePicker)

export const inVue = [
  h(VuePicker, { label: 'From', onChange: (value) => typeOf(value).is<Date>() }, () => 'hint'),
  // @ts-expect-error -- label is required
  h(VuePicker, { step: 1 }),
  // @ts-expect-error -- step is a number
  h(VuePicker, { label: '', step: '1' }),
]

export function useInVue(): void {
  const state = useVueSetup(Picker, () => ({ label: '' }))
  typeOf(state.value.text).is<string>()
  typeOf(useVueSetup(Toggle).value.on).is<boolean>()
  useVueSetup(Picker, ref({ label: '' }))
  // @ts-expect-error -- the ref is read-only
  state.value = { ...state.value }
  // @ts-expect-error -- label is required
  useVueSetup(Picker, () => ({}))
}
