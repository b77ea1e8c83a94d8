import { toVue } from 'truth-store/component/vue'
import { useLens, useStore } from 'truth-store/vue'
import { defineComponent, h, type VNode } from 'vue'
import { addCup, LENGTHS, store, summary } from './store'
import { timer } from './timer'

const Timer = toVue(timer)

export const VueApp = defineComponent(() => {
  const tea = useLens(store, (s) => s.tea)
  const seconds = useLens(store, (s) => s.seconds)
  const cups = useStore(summary)

  const onInput = (event: Event): void => {
    tea.value = (event.target as HTMLInputElement).value
  }
  const lengthButton = (length: number): VNode =>
    h(
      'button',
      { 'aria-pressed': length === seconds.value, onClick: () => (seconds.value = length) },
      `${length} s`,
    )

  return () =>
    h('section', { class: 'card stack', 'aria-label': 'Vue app' }, [
      h('h2', 'Vue'),
      h('label', { class: 'field' }, [h('span', 'Tea'), h('input', { value: tea.value, onInput })]),
      h(
        'div',
        { class: 'cluster', role: 'group', 'aria-label': 'Steeping time' },
        LENGTHS.map(lengthButton),
      ),
      h(Timer, { seconds: seconds.value, onDone: () => addCup('Vue') }, () =>
        h('strong', tea.value),
      ),
      h('p', { class: 'notice', role: 'status' }, cups.value),
    ])
})
