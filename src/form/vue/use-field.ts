import { computed, getCurrentInstance, onMounted, useId, watch, type MaybeRefOrGetter } from 'vue'
import type { Store } from '../../core/index.js'
import { useStore } from '../../vue/index.js'
import { toPlainData } from '../../vue/plain-data.js'
import { engineOf } from '../engine.js'
import { bindField, engineForLens, followLens, inputView } from '../inputs/bind-field.js'
import { FieldInput } from '../inputs/field-input.js'
import type { BoundField, FieldOptions } from '../inputs/input-types.js'
import type { AnyPath, FieldPath, FieldValue } from '../path-types.js'
import { parsePath } from '../paths.js'
import type { Form } from '../types.js'
import { useArguments } from './use-arguments.js'

const EVENTS = {
  edit: 'onInput',
  keyDown: 'onKeydown',
  compositionStart: 'onCompositionstart',
  compositionEnd: 'onCompositionend',
} as const

/**
 * A field's state, and the props to bind to its element. Each property is reactive.
 *
 * @example
 * const text = (field: Field<string>) => h('input', field.input())
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose its name
export interface Field<T> extends BoundField<T, (typeof EVENTS)[keyof typeof EVENTS]> {}

type Options<T, Values = unknown> = MaybeRefOrGetter<NoInfer<FieldOptions<T, Values>>>

/**
 * Binds an input to a field of a form, to a field of the enclosing `Form`, or to any lens. A path
 * that can change, as a row's does, is given as a getter.
 *
 * @example
 * const name = useField(form, 'name', { trim: true })
 * return () => h('input', name.input())
 */
export function useField<Values, const P extends FieldPath<Values>>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: MaybeRefOrGetter<P>,
  options?: Options<FieldValue<Values, P>, Values>,
): Field<FieldValue<Values, P>>
export function useField<T>(lens: MaybeRefOrGetter<Store<T>>, options?: Options<T>): Field<T>
export function useField<T = unknown>(
  path: MaybeRefOrGetter<AnyPath>,
  options?: Options<T>,
): Field<T>
export function useField(...args: unknown[]): unknown {
  const given = useArguments(args)
  const isInSetup = !!getCurrentInstance()
  const { lens: firstLens } = given.value
  const lensEngine = firstLens && engineForLens(firstLens, isInSetup ? useId() : undefined)

  const engine = computed(() => lensEngine ?? engineOf(given.value.form))
  const input = computed(() => new FieldInput(engine.value, toPlainData))
  const keys = computed(() => parsePath(given.value.path))
  const state = useStore(computed(() => inputView(engine.value, keys.value)))
  const field = computed(() => {
    const bound = bindField(input.value, keys.value, state.value, given.value.options, EVENTS)
    // Vue cannot give an array to a select. The field chooses the options through its ref.
    const select: typeof bound.select = () => {
      const { value, ...props } = bound.select()
      return props.multiple ? props : { ...props, value }
    }
    return { ...bound, select }
  })

  const join = (): void => {
    const afterRender = { immediate: true, flush: 'post' } as const
    watch(
      () => given.value.lens,
      (lens, _, onCleanup) => lens && onCleanup(followLens(engine.value, lens)),
      afterRender,
    )
    watch(input, (joined, _, onCleanup) => onCleanup(() => joined.detach()), afterRender)
    watch(field, () => input.value.attach(keys.value, given.value.options), afterRender)
  }
  // A server never mounts, so nothing is left listening there.
  if (isInSetup) onMounted(join)
  else join()

  // Getters, and functions that can be taken off the object, since they look the field up anew.
  const latest = (): Record<string, unknown> => field.value
  const properties = Object.entries(latest()).map(([name, value]) => {
    const call = (...rest: unknown[]): unknown => Reflect.apply(latest()[name] as never, null, rest)
    const isMethod = typeof value === 'function' && name !== 'value'
    return [name, { enumerable: true, get: isMethod ? () => call : () => latest()[name] }]
  })
  return Object.defineProperties({}, Object.fromEntries(properties) as PropertyDescriptorMap)
}
