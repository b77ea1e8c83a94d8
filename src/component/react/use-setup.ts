import React from 'react'
import type { Fields } from '../../values/containers.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { blueprintOf } from '../define-component.js'
import type { Frame } from '../instance.js'
import type { ComponentState, Definition, EventMap, GivenProps, PropsArgument } from '../types.js'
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
export function useSetup(definition: unknown, given: object = {}): unknown {
  const [hosted, frame] = useInstance(blueprintOf(definition), given as Fields)
  /** The last committed frame, while mounted. */
  const shown = React.useRef<Frame>(undefined)

  useCommitEffect(() => {
    const previous = shown.current
    shown.current = frame
    hosted.commit(given as Fields, frame)
    if (previous === frame) return
    hosted.run(previous ? 'beforeUpdate' : 'beforeMount')
    hosted.run(previous ? 'updated' : 'mounted')
    if (!previous) hosted.catchUp(frame)
  })

  useCommitEffect(
    () => () => {
      shown.current = undefined
      hosted.run('beforeUnmount')
      hosted.run('unmounted')
    },
    [hosted],
  )

  return React.useMemo(() => hosted.instance.stateOf(frame), [hosted, frame])
}
