import { computed, toValue, type ComputedRef } from 'vue'
import { fieldArguments, type FieldArguments } from '../inputs/field-arguments.js'
import { useEnclosingForm } from './enclosing-form.js'

/** A composable's arguments, any of which may be a ref or a getter. */
export function useArguments(args: unknown[]): ComputedRef<FieldArguments> {
  const enclosing = useEnclosingForm()
  return computed(() => fieldArguments(args.map(toValue), enclosing()))
}
