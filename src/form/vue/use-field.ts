import { computed, onMounted, useId, watch, type MaybeRefOrGetter } from 'vue'
import type { Store } from '../../core/index.js'
import { currentComponent, isInVapor } from '../../vue/current-component.js'
import { useStore } from '../../vue/index.js'
import { toPlainData } from '../../vue/plain-data.js'
import { engineOf } from '../engine.js'
import { bindField, engineForLens, followLens, inputView } from '../inputs/bind-field.js'
import type { Bindings } from '../inputs/field-elements.js'
import { FieldInput } from '../inputs/field-input.js'
import type { BoundField, FieldOptions } from '../inputs/input-types.js'
import type { AnyPath, FieldPath, FieldValue } from '../path-types.js'
import { joinPath, parsePath } from '../paths.js'
import type { Form } from '../types.js'
import { warnOfModel } from './model-warning.js'
import { warnOfMissingRef } from './ref-warning.js'
import { serverControls } from './server-controls.js'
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
export interface Field<T> extends BoundField<T, (typeof EVENTS)[keyof typeof EVENTS]> {
  /**
   * Assigning to it, as `v-model` does, edits the field. Text assigned under `trim`, `number` or
   * `lazy` counts as typed, and reads back as it was typed.
   */
  value: T
}

// Not `NoInfer` around the whole, which hides its keys from TypeScript 5.4.
type Options<T, Values = unknown> = MaybeRefOrGetter<FieldOptions<NoInfer<T>, NoInfer<Values>>>

function forVue(bound: BoundField<unknown, string>): Record<string, unknown> {
  const input: typeof bound.input = () =>
    process.env.NODE_ENV === 'production'
      ? bound.input()
      : Object.assign(bound.input(), { onVnodeMounted: warnOfModel })
  // Vue cannot give an array to a select. The field chooses the options through its ref.
  const select: typeof bound.select = () => {
    const { value, ...props } = bound.select()
    return props.multiple ? props : { ...props, value }
  }
  // Vapor makes a select `multiple` after the browser has chosen its first option, which
  // would pass for the user's choice.
  const ref = (element: HTMLSelectElement | null): void => {
    if (element?.type === 'select-multiple' && !element.isConnected) element.selectedIndex = -1
    bound.ref(element)
  }
  return { ...bound, input, select, ref }
}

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
  const isInSetup = !!currentComponent()
  const { lens: firstLens } = given.value
  const lensEngine = firstLens && engineForLens(firstLens, isInSetup ? useId() : undefined)

  const engine = computed(() => lensEngine ?? engineOf(given.value.form))
  const input = computed(() => new FieldInput(engine.value, toPlainData))
  const keys = computed(() => parsePath(given.value.path))
  const state = useStore(computed(() => inputView(engine.value, keys.value)))
  // One for each path rather than each state, which may be ahead of the render when it mounts.
  const bindings = computed((): Bindings => (void keys.value, new Map()))
  const field = computed(() => {
    const { options } = given.value
    return forVue(bindField(input.value, keys.value, state.value, options, EVENTS, bindings.value))
  })
  const attach = (): void => input.value.attach(keys.value, given.value.options, bindings.value)

  input.value.elements.noteEdits(serverControls(joinPath(keys.value) || String(field.value.id)))

  let hasMounted = false
  const join = (): void => {
    hasMounted = isInSetup
    const afterRender = { immediate: true, flush: 'post' } as const
    watch(
      () => given.value.lens,
      (lens, _, onCleanup) => lens && onCleanup(followLens(engine.value, lens)),
      afterRender,
    )
    watch(input, (joined, _, onCleanup) => onCleanup(() => joined.detach()), afterRender)
    watch(field, attach, afterRender)
  }
  // A server never mounts, so nothing is left listening there.
  if (isInSetup) onMounted(join)
  else join()
  if (process.env.NODE_ENV !== 'production' && isInVapor()) {
    onMounted(() => warnOfMissingRef(input.value.elements))
  }

  let isTypedInto = false
  const model = {
    enumerable: true,
    get(): unknown {
      const { value, text = value } = state.value
      // Whatever this gives is written into the input, which must keep a `1.` or a last space.
      return isTypedInto && text !== String(value) ? text : value
    },
    set(value: unknown): void {
      const { trim, number, lazy } = given.value.options
      // A component may emit a value before its owner has mounted.
      if (!input.value.elements.bindings && !hasMounted) attach()
      isTypedInto = typeof value === 'string' && !!(trim || number || lazy)
      if (isTypedInto) input.value.onEdit({ target: { value } })
      else input.value.setValue(value)
    },
  }

  // Getters, and functions that can be taken off the object, since they look the field up anew.
  const latest = (): Record<string, unknown> => field.value
  const properties = Object.entries(latest()).map(([name, value]) => {
    const call = (...rest: unknown[]): unknown => Reflect.apply(latest()[name] as never, null, rest)
    const get = typeof value === 'function' ? () => call : () => latest()[name]
    return [name, name === 'value' ? model : { enumerable: true, get }]
  })
  return Object.defineProperties({}, Object.fromEntries(properties) as PropertyDescriptorMap)
}
