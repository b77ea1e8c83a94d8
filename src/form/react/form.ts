import React from 'react'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { engineOf } from '../engine.js'
import { formProps, type SomeForm } from '../inputs/form-props.js'
import type { Form as FormOf } from '../types.js'

export const FormContext = /* @__PURE__ */ React.createContext<unknown>(undefined)

type Props = Omit<React.ComponentPropsWithoutRef<'form'>, 'onSubmit' | 'onReset'> & {
  form: SomeForm
}

/**
 * A `form` element that submits and resets `form`, and that the fields inside it can join by path.
 *
 * @example
 * <Form form={form}>
 *   <Name />
 *   <button>Save</button>
 * </Form>
 */
export const Form = /* @__PURE__ */ React.forwardRef<HTMLFormElement, Props>(function Form(
  { form, ...attributes },
  ref,
) {
  const engine = engineOf(form)
  useCommitEffect(() => engine.mount(), [engine])
  const element = React.createElement('form', { ...formProps(form), ...attributes, ref })
  return React.createElement(FormContext.Provider, { value: form }, element)
})

/** As a type, `Form` is that of `truth-store/form`, so that one import serves for both. */
export type Form<Values> = FormOf<Values>
