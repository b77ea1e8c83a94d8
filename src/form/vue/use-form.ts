import { getCurrentInstance, onMounted, toValue, useId, watch, type MaybeRefOrGetter } from 'vue'
import { toPlainData } from '../../vue/plain-data.js'
import { createForm } from '../create-form.js'
import { engineOf } from '../engine.js'
import type { Form, FormOptions } from '../types.js'
import type { AnyOptions } from '../validation/rulebook.js'

/**
 * Gives a component a form of its own. Given a getter, the form follows its rules and handlers. It
 * does not subscribe, so typing never renders the owner; `useStore(form.status)` does.
 *
 * @example
 * const form = useForm({ initialValues: { name: '' }, onSubmit: (values) => save(values) })
 */
export function useForm<Values extends object, Output = Values>(
  options: MaybeRefOrGetter<FormOptions<Values, Output>>,
): Form<Values> {
  const first = toValue(options)
  const isInSetup = !!getCurrentInstance()
  const form = createForm({
    ...first,
    initialValues: toPlainData(first?.initialValues) as Values,
    id: first?.id ?? (isInSetup ? useId() : undefined),
  })
  const engine = engineOf(form)
  watch(
    () => toValue(options),
    (latest) => engine.setOptions(latest as AnyOptions),
    { flush: 'sync' },
  )
  if (isInSetup) onMounted(() => engine.mount())
  return form
}
