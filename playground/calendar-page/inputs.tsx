import type { ReactElement, ReactNode } from 'react'
import { useStore } from 'truth-store/react'
import { Column } from '../grid/grid'
import { settings, type Settings } from './settings'

interface InputProps<V> {
  label: string
  place(state: Settings): V
}

function useSetting<V>({ place }: InputProps<V>): [V, (next: V) => void] {
  return [useStore(settings, place), (next) => settings.set(place, next)]
}

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <Column xs={6} md={4}>
      <label className="field">
        <span>{label}</span>
        {children}
      </label>
    </Column>
  )
}

export function Choice<V>(
  props: InputProps<V> & { choices: Record<string, NoInfer<V>> },
): ReactElement {
  const [current, set] = useSetting(props)
  const names = Object.keys(props.choices)
  return (
    <Labelled label={props.label}>
      <select
        value={names.find((name) => props.choices[name] === current)}
        onChange={(event) => set(props.choices[event.target.value] as V)}
      >
        {names.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </Labelled>
  )
}

export function Moment(props: InputProps<string> & { type?: 'date' | 'time' }): ReactElement {
  const [current, set] = useSetting(props)
  return (
    <Labelled label={props.label}>
      <input
        type={props.type ?? 'date'}
        value={current}
        onChange={(event) => set(event.target.value)}
      />
    </Labelled>
  )
}

export function Slider(props: InputProps<number> & { min: number; max: number }): ReactElement {
  const [current, set] = useSetting(props)
  return (
    <Labelled label={`${props.label}: ${current}`}>
      <input
        type="range"
        min={props.min}
        max={props.max}
        value={current}
        onChange={(event) => set(event.target.valueAsNumber)}
      />
    </Labelled>
  )
}

export function Toggles(props: InputProps<number[]> & { names: string[] }): ReactElement {
  const [on, set] = useSetting(props)
  const toggle = (at: number): void =>
    set(on.includes(at) ? on.filter((other) => other !== at) : [...on, at])
  return (
    <Column className="field" role="group" aria-label={props.label}>
      <span>{props.label}</span>
      <div className="cluster">
        {props.names.map((name, at) => (
          <button key={name} aria-pressed={on.includes(at)} onClick={() => toggle(at)}>
            {name}
          </button>
        ))}
      </div>
    </Column>
  )
}
