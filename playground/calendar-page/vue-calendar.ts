import { toVue } from 'truth-store/component/vue'
import { useStore } from 'truth-store/vue'
import { defineComponent, h } from 'vue'
import { calendar } from '../calendar/calendar'
import { options, value } from './settings'

const Calendar = toVue(calendar)

export const VueCalendar = defineComponent(() => {
  const [props, current] = [useStore(options), useStore(value)]
  return () =>
    h(Calendar, {
      ...props.value,
      label: 'Date in Vue',
      value: current.value,
      onChange: value.replace,
    })
})
