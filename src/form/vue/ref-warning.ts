import type { FieldElements } from '../inputs/field-elements.js'

/** Vapor's `v-bind` leaves out the `ref` in a field's props. */
export function warnOfMissingRef({ all, bindings }: FieldElements): void {
  const [binding] = bindings?.values() ?? []
  if (!binding || all.size > 0) return
  console.warn(
    `truth-store: the field "${binding.name}" cannot reach its element. In a Vapor component, add :ref="field.ref" beside v-bind.`,
  )
}
