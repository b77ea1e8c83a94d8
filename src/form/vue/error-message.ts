import {
  computed,
  defineComponent,
  h,
  nextTick,
  onMounted,
  onUnmounted,
  onUpdated,
  shallowRef,
  watch,
  type SetupContext,
  type SlotsType,
} from 'vue'
import { useStore } from '../../vue/index.js'
import { errorDisplay } from '../inputs/error-display.js'
import type { SomeForm } from '../inputs/form-props.js'
import type { FieldError } from '../types.js'
import { useEnclosingForm } from './enclosing-form.js'

type Props = {
  /** The enclosing form, unless given. */
  form?: SomeForm
  /** A field, or a pattern such as `**` for a summary. Without it, the form's own error. */
  path?: string | readonly (string | number)[]
  /** In place of `path`: several fields or patterns, for one summary of their errors. */
  paths?: readonly (string | readonly (string | number)[])[]
}

type Slots = SlotsType<{ default?: { errors: readonly FieldError[] } }>

/**
 * Shows errors in a live region, with the id that the field's `aria-describedby` names. Its slot
 * renders the errors, when there are any, in place of one `div` each.
 *
 * @example
 * h(ErrorMessage, { path: 'email', class: 'error' })
 * h(ErrorMessage, { paths: ['name', 'address.city'] })
 */
export const ErrorMessage = /* @__PURE__ */ defineComponent(
  (props: Props, { slots }: SetupContext<[], Slots>) => {
    const enclosing = useEnclosingForm()
    const display = computed(() => errorDisplay(props.form ?? enclosing(), props.path, props.paths))
    const found = useStore(() => display.value.errors)
    if (process.env.NODE_ENV !== 'production') {
      // A tick later, when the inputs after this one have joined the form too.
      const check = (): Promise<void> => nextTick(display.value.checkPaths)
      onMounted(() => watch(display, check, { immediate: true }))
    }
    const region = shallowRef<Element | null>(null)
    let leave: (() => void) | undefined
    const afterRender = (): void => {
      leave?.()
      leave = display.value.rendered(region.value, found.value)
    }
    onMounted(afterRender)
    onUpdated(afterRender)
    onUnmounted(() => leave?.())
    return () => {
      const [{ attributes, textOf }, errors] = [display.value, found.value]
      const content =
        slots.default && errors.length > 0
          ? slots.default({ errors })
          : errors.map((error) => h('div', textOf(error)))
      return h('div', { ...attributes, ref: region }, content)
    }
  },
  { name: 'ErrorMessage', props: ['form', 'path', 'paths'] },
)
