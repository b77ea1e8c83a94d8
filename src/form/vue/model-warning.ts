import type { VNode } from 'vue'

/** A component that takes `modelValue` shows nothing of the `value` in a field's props. */
export function warnOfModel({ component, props }: VNode): void {
  if (!component || !('modelValue' in component.props) || props?.['onUpdate:modelValue']) return
  if ('value' in component.props) return
  console.warn(
    `truth-store: the field "${String(props?.name)}" gave input() to a component that takes modelValue. Bind it with v-model="field.value" and @blur="field.touch".`,
  )
}
