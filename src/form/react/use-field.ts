import React from 'react'
import type { Store } from '../../core/index.js'
import { useStore } from '../../react/index.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { engineOf } from '../engine.js'
import { bindField, engineForLens, followLens, inputView } from '../inputs/bind-field.js'
import { fieldArguments } from '../inputs/field-arguments.js'
import type { Bindings } from '../inputs/field-elements.js'
import { FieldInput } from '../inputs/field-input.js'
import type { BoundField, FieldOptions } from '../inputs/input-types.js'
import type { AnyPath, FieldPath, FieldValue } from '../path-types.js'
import { parsePath } from '../paths.js'
import type { Form } from '../types.js'
import { useStableId } from './use-stable-id.js'
import { FormContext } from './form.js'
import { usePath } from './use-path.js'

const EVENTS = {
  edit: 'onChange',
  keyDown: 'onKeyDown',
  compositionStart: 'onCompositionStart',
  compositionEnd: 'onCompositionEnd',
} as const

/**
 * A field's state, and the props to spread on its element.
 *
 * @example
 * const Text = ({ field }: { field: Field<string> }) => <input {...field.input()} />
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose its name
export interface Field<T> extends BoundField<T, (typeof EVENTS)[keyof typeof EVENTS]> {}

/**
 * Binds an input to a field of a form, to a field of the enclosing `Form`, or to any lens.
 *
 * @example
 * const name = useField(form, 'name', { trim: true })
 * return <input {...name.input()} />
 */
export function useField<Values, const P extends FieldPath<Values>>(
  form: Form<Values>,
  path: P,
  options?: NoInfer<FieldOptions<FieldValue<Values, P>, Values>>,
): Field<FieldValue<Values, P>>
export function useField<T>(lens: Store<T>, options?: NoInfer<FieldOptions<T>>): Field<T>
export function useField<T = unknown>(path: AnyPath, options?: NoInfer<FieldOptions<T>>): Field<T>
export function useField(...args: unknown[]): unknown {
  const { form, lens, path, options } = fieldArguments(args, React.useContext(FormContext))
  const id = useStableId()
  const input = React.useMemo(
    () => {
      const input = new FieldInput(lens ? engineForLens(lens, id) : engineOf(form))
      // React leaves an input's text alone as it hydrates, but not a textarea's.
      input.elements.noteEdits(globalThis.document?.getElementsByTagName('textarea') ?? [])
      return input
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a lens may be made in each render
    [form],
  )
  const { engine } = input
  if (lens) engine.tree.store = lens

  const stablePath = usePath(path)
  const [keys, view] = React.useMemo(() => {
    const keys = parsePath(stablePath)
    return [keys, inputView(engine, keys)] as const
  }, [engine, stablePath])
  const state = useStore(view, undefined, Object.is)
  const bindings: Bindings = new Map()

  useCommitEffect(() => lens && followLens(engine, lens), [engine, lens])
  useCommitEffect(() => input.attach(keys, options, bindings))
  useCommitEffect(() => () => input.detach(), [input])
  return bindField(input, keys, state, options, EVENTS, bindings)
}
