import React from 'react'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { blueprintOf } from '../define-component.js'
import type { Frame } from '../instance.js'
import { readSetupArguments } from '../props.js'
import type { ComponentState, Definition, EventMap, GivenProps, PropsArgument } from '../types.js'
import { beginUnmount, beginUpdate, endUpdate } from './hook-order.js'
import { useInstance } from './use-instance.js'

/**
 * Runs a definition's logic in a React component that has markup of its own, and returns the
 * state. The definition must be the same on every render.
 *
 * @example
 * function Stepper() {
 *   const { count, add } = useSetup(counter, { step: 2, onChange: save })
 *   return <button onClick={add}>{count}</button>
 * }
 */
export function useSetup<Declared, Exposed, Events extends EventMap<Events>, Slots>(
  definition: Definition<Declared, Exposed, Events, Slots>,
  ...props: NoInfer<PropsArgument<GivenProps<Declared, Events>>>
): ComponentState<Exposed>
export function useSetup(definition: unknown, props?: unknown, ...rest: unknown[]): unknown {
  const blueprint = blueprintOf(definition)
  const given = readSetupArguments(props, rest)
  const [hosted, frame] = useInstance(blueprint, given)
  /** The last committed frame, while mounted. */
  const shown = React.useRef<Frame>(undefined)

  useCommitEffect(() => {
    const previous = shown.current
    shown.current = frame
    hosted.commit(given, frame)
    if (!previous) {
      hosted.run('beforeMount')
      hosted.run('mounted')
      hosted.catchUp(frame)
    } else if (previous !== frame) {
      beginUpdate(hosted)
      endUpdate(hosted, frame)
    }
  })

  useCommitEffect(
    () => () => {
      shown.current = undefined
      beginUnmount(hosted)
      hosted.run('unmounted')
    },
    [hosted],
  )

  return React.useMemo(() => hosted.instance.stateOf(frame), [hosted, frame])
}
