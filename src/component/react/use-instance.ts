import React from 'react'
import { shallowEqual } from '../../core/index.js'
import type { Fields } from '../../values/containers.js'
import { useStore } from '../../react/index.js'
import type { Blueprint } from '../define-component.js'
import { Instance, type Frame } from '../instance.js'
import type { Phase } from '../lifecycle.js'
import { callListener, resolveProps } from '../props.js'
import { guard } from './errors.js'

export const ParentContext = /* @__PURE__ */ React.createContext<Instance | undefined>(undefined)

/** An instance, and the ways in which React's commit phase reaches it. */
export interface Hosted {
  readonly instance: Instance
  /** Hands over the props and listeners of a render that React has committed. */
  commit(given: Fields, frame: Frame): void
  run(phase: Phase): void
  /** Renders again before the paint if the state has moved on from `frame`. */
  catchUp(frame: Frame): void
}

/** Returns the instance and the frame to render. During render it only reads. */
export function useInstance(blueprint: Blueprint, given: Fields): [Hosted, Frame] {
  const parent = React.useContext(ParentContext)
  const [, renderAgain] = React.useReducer((count: number) => count + 1, 0)
  const props = resolveProps(blueprint.name, blueprint.props, given)

  // A ref, since StrictMode calls the initializers of useState and useMemo twice.
  const ref = React.useRef<Hosted>(undefined)
  ref.current ??= host(blueprint, { props, parent, given, renderAgain })
  const { frames, props: source } = ref.current.instance

  const frame = useStore(frames, undefined, Object.is)
  const hasNewProps = !shallowEqual(props, frame[0])
  return [ref.current, hasNewProps ? source.preview(props, frames.getState) : frame]
}

interface FirstRender {
  props: Fields
  parent: Instance | undefined
  given: Fields
  renderAgain(): void
}

function host(blueprint: Blueprint, { props, parent, given, renderAgain }: FirstRender): Hosted {
  const emit = (event: string, ...args: unknown[]): void => callListener(given, event, args)
  const instance = new Instance(blueprint, { props, parent, emit })

  return {
    instance,
    commit(latest, frame) {
      given = latest
      guard(instance, () => instance.props.commit(frame[0]))
    },
    run: (phase) => guard(instance, () => instance.lifecycle.run(phase)),
    // React subscribes only after the paint, too late for what a mount hook has changed.
    catchUp(frame) {
      if (!shallowEqual(instance.frames.getState(), frame)) renderAgain()
    },
  }
}
