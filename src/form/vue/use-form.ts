import {
  onMounted,
  toRaw,
  toValue,
  unref,
  useId,
  watch,
  type MaybeRef,
  type MaybeRefOrGetter,
} from 'vue'
import { currentComponent } from '../../vue/current-component.js'
import { toPlainData } from '../../vue/plain-data.js'
import { createForm } from '../create-form.js'
import { engineOf } from '../engine.js'
import type { Form, FormOptions, Parsing } from '../types.js'
import type { AnyOptions } from '../validation/rulebook.js'

type Live = 'schema' | 'rules' | 'fields' | 'defaults' | 'locale'

type Options<Values, Output> = Omit<FormOptions<Values, Output>, Live> & {
  [Name in Live]?: MaybeRef<FormOptions<Values, Output>[Name]>
}

function readOptions<Values, Output>(
  given: MaybeRefOrGetter<Options<Values, Output>>,
): FormOptions<Values, Output> {
  const entries = Object.entries(toValue(given) ?? {}).map(([name, option]) => [
    name,
    unref(option),
  ])
  const options = Object.fromEntries(entries) as FormOptions<Values, Output>
  // A `ref` wraps a schema in a Proxy, behind which its internals do not work.
  return { ...options, schema: toRaw(options.schema) }
}

/**
 * Gives a component a form of its own. The form follows a getter of its options, and a ref among
 * them. It does not subscribe, so typing never renders the owner; `useStore(form.status)` does.
 *
 * @example
 * const form = useForm({ initialValues: { name: '' }, onSubmit: (values) => save(values) })
 */
export function useForm<Values extends object, Output = Values>(
  options: MaybeRefOrGetter<Options<Values, Output>>,
): Parsing<Values, Output> & Form<Values> {
  const first = readOptions(options)
  const isInSetup = !!currentComponent()
  const form = createForm({
    ...first,
    initialValues: toPlainData(first.initialValues) as Values,
    id: first.id ?? (isInSetup ? useId() : undefined),
  })
  const engine = engineOf(form)
  watch(
    () => readOptions(options),
    (latest) => engine.setOptions(latest as AnyOptions),
    { flush: 'sync' },
  )
  if (isInSetup) onMounted(() => engine.mount())
  return form
}
