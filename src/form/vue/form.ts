import { defineComponent, h, onMounted } from 'vue'
import { engineOf } from '../engine.js'
import { formProps, type SomeForm } from '../inputs/form-props.js'
import type { Form as FormOf } from '../types.js'
import { provideForm } from './enclosing-form.js'

/**
 * A `form` element that submits and resets `form`, and that the fields inside it can join by path.
 *
 * @example
 * h(Form, { form }, () => [h(Name), h('button', 'Save')])
 */
export const Form = /* @__PURE__ */ defineComponent(
  (props: { form: SomeForm }, { slots }) => {
    provideForm(() => props.form)
    onMounted(() => engineOf(props.form).mount())
    return () => {
      const { noValidate, ...handlers } = formProps(props.form)
      return h('form', { novalidate: noValidate, ...handlers }, slots.default?.())
    }
  },
  { name: 'TruthForm', props: ['form'] },
)

/** As a type, `Form` is that of `truth-store/form`, so that one import serves for both. */
export type Form<Values> = FormOf<Values>
