import { computed, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { TruthError } from '../../core/index.js'
import type { Fields } from '../../values/containers.js'
import { currentComponent } from '../../vue/current-component.js'
import { blueprintOf } from '../define-component.js'
import { callListener, readSetupArguments } from '../props.js'
import type { ComponentState, Definition, EventMap, GivenProps, PropsArgument } from '../types.js'
import { useInstance } from './use-instance.js'

/**
 * Runs a definition's logic in a Vue component that has markup of its own, and returns the state
 * as a read-only ref. Props that change come as a getter, a ref or a reactive object.
 *
 * @example
 * const state = useSetup(counter, () => ({ step: step.value, onChange: save }))
 * // <button @click="state.add">{{ state.count }}</button>
 */
export function useSetup<Declared, Exposed, Events extends EventMap<Events>, Slots>(
  definition: Definition<Declared, Exposed, Events, Slots>,
  ...props: NoInfer<
    PropsArgument<GivenProps<Declared, Events>, MaybeRefOrGetter<GivenProps<Declared, Events>>>
  >
): Readonly<Ref<ComponentState<Exposed>>>
export function useSetup(definition: unknown, given?: unknown, ...rest: unknown[]): unknown {
  const blueprint = blueprintOf(definition)
  if (!currentComponent()) {
    throw new TruthError(
      'OUTSIDE_SETUP',
      "useSetup was called outside a component's setup. Call it there, before any await.",
    )
  }
  const readGiven = (): Fields => readSetupArguments(toValue(given), rest)
  const [instance, frame] = useInstance(blueprint, readGiven, (event, ...args) =>
    callListener(readGiven(), event, args),
  )
  return computed(() => instance.stateOf(frame.value))
}
