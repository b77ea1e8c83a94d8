import { render } from '@testing-library/react'
import { Profiler, StrictMode } from 'react'

export const renderStrict = (ui) => render(ui, { wrapper: StrictMode })

/** `Counted` counts the commits that rendered its children; StrictMode's repeats are not commits. */
export function renderCounter() {
  const renders = {}
  const count = (id) => (renders[id] = (renders[id] ?? 0) + 1)
  const Counted = ({ id, children }) => (
    <Profiler id={id} onRender={count}>
      {children}
    </Profiler>
  )
  return { renders, Counted }
}
