/** @jest-environment jsdom */
import { page, settle, skipCounter } from '../support/slow-page'
import { act, render } from '@testing-library/react'
import fc from 'fast-check'
import { Activity, memo, startTransition, Suspense, use, useState } from 'react'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'

const step = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'settle', 'settle', 'point', 'defer', 'resume', 'hide'),
  at: fc.nat(2),
  value: fc.nat(1),
})

test('under transitions, Suspense and Activity, each row shows the place that its props name', async () => {
  const counter = skipCounter()

  async function run(steps) {
    const store = createStore({ noise: 0, cells: [0, 0, 0] })
    const { useTruthSelector } = createTruth(store)
    const select = (at) => counter.count((s) => s.cells[at])
    const Fresh = memo(({ at }) => <p id={at}>{useTruthSelector(select(at))}</p>)
    const Held = memo(({ at }) => <p id={at}>{useTruthSelector(select(at), [at])}</p>)
    const Wait = ({ gate }) => (gate ? use(gate) : null)
    const controls = {}
    function App() {
      const [view, setView] = useState({ at: 0 })
      const [mode, setMode] = useState('visible')
      Object.assign(controls, { setView, setMode })
      return (
        <Suspense>
          <Fresh at={view.at} />
          <Held at={view.at} />
          <Activity mode={mode}>
            <Fresh at={view.at} />
            <Held at={view.at} />
          </Activity>
          <Wait gate={view.gate} />
        </Suspense>
      )
    }

    const gates = []
    const { container, unmount } = render(<App />)
    const actions = {
      edit: (at, value) => counter.measure(store, 4, () => store.set((s) => s.cells[at], value)),
      settle: () => settle(store, 10),
      point: (at) => controls.setView({ at }),
      // The rows render with their next props, and that render is discarded until the gate opens.
      defer(at) {
        const gate = new Promise((open) => gates.push(() => open(null)))
        startTransition(() => controls.setView({ at, gate }))
      },
      resume: () => gates.splice(0).forEach((open) => open()),
      hide: (_, value) => controls.setMode(value ? 'hidden' : 'visible'),
    }
    try {
      for (const { kind, at, value } of steps) {
        await act(async () => actions[kind](at, value))
        const rows = [...container.querySelectorAll('p:not([style*=none])')]
        expect(rows.length).toBeGreaterThanOrEqual(2)
        expect(rows.map((p) => +p.textContent)).toEqual(rows.map((p) => store.state.cells[p.id]))
        page.idle()
      }
    } finally {
      unmount()
    }
  }

  const steps = fc.array(step, { minLength: 20, maxLength: 30 })
  await fc.assert(fc.asyncProperty(steps, run), { seed: 3, numRuns: 100 })
  expect(counter.skippedShare()).toBeGreaterThan(0.2)
}, 60_000)
