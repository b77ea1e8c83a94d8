import React from 'react'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { createForm } from '../create-form.js'
import { engineOf } from '../engine.js'
import type { Form, FormOptions, Parsing } from '../types.js'
import type { AnyOptions } from '../validation/rulebook.js'
import { useStableId } from './use-stable-id.js'

/**
 * Gives a component a form of its own, which always has the latest handlers and rules. It does
 * not subscribe, so typing never renders the owner; `useStore(form.status)` does.
 *
 * @example
 * const form = useForm({ initialValues: { name: '' }, onSubmit: (values) => save(values) })
 */
export function useForm<Values extends object, Output = Values>(
  options: FormOptions<Values, Output>,
): Parsing<Values, Output> & Form<Values> {
  const id = useStableId()
  const [form] = React.useState(() => createForm({ ...options, id: options.id ?? id }))
  useCommitEffect(() => engineOf(form).setOptions(options as AnyOptions))
  useCommitEffect(() => engineOf(form).mount(), [form])
  return form
}
