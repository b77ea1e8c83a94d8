/** @jsxImportSource truth-store/component */
import { createStore, derive } from 'truth-store'
import { defineComponent, required } from 'truth-store/component'

/** A countdown. Its default slot is the caption, and it emits `done` at zero. */
export const timer = defineComponent({
  name: 'Timer',
  props: { seconds: required<number>() },
  events: {} as { done: [] },

  setup({ props, emit, onMounted }) {
    const clock = createStore({ elapsed: 0, isRunning: false })
    const left = derive([props, clock], (p, c) => p.seconds - c.elapsed)
    let interval: ReturnType<typeof setInterval> | undefined

    function tick(): void {
      clock.update((s) => s.elapsed++)
      if (left.state > 0) return
      reset()
      emit('done')
    }

    function start(): void {
      interval ??= setInterval(tick, 1000)
      clock.update({ isRunning: true })
    }

    function pause(): void {
      clearInterval(interval)
      interval = undefined
      clock.update({ isRunning: false })
    }

    function reset(): void {
      pause()
      clock.reset()
    }

    props.watch((p) => p.seconds, reset)
    onMounted(() => pause)
    return { clock, left, start, pause, reset }
  },

  render: ({ clock, left, start, pause, reset }, { props, slots }) => (
    <div class={['timer', { running: clock.isRunning }]}>
      <div class="timer-dial" style={{ '--left': left / props.seconds }}>
        <svg viewBox="0 0 40 40" aria-hidden>
          <circle cx={20} cy={20} r={18} stroke-width={2.5} />
          <circle cx={20} cy={20} r={18} stroke-width={2.5} pathLength={1} class="timer-arc" />
        </svg>
        <span role="timer" aria-label="Seconds left">
          {left}
        </span>
      </div>
      <p class="muted">{slots.default?.()}</p>
      <div class="cluster">
        <button class="primary" onClick={clock.isRunning ? pause : start}>
          {clock.isRunning ? 'Pause' : 'Start'}
        </button>
        <button disabled={clock.elapsed === 0} onClick={reset}>
          Reset
        </button>
      </div>
    </div>
  ),
})
