import React from 'react'
import { useStore } from '../../react/index.js'
import { errorDisplay } from '../inputs/error-display.js'
import type { SomeForm } from '../inputs/form-props.js'
import type { AnyPath } from '../path-types.js'
import type { FieldError } from '../types.js'
import { FormContext } from './form.js'
import { usePath } from './use-path.js'

type Props = Omit<React.ComponentPropsWithoutRef<'div'>, 'children'> & {
  /** The enclosing form, unless given. */
  form?: SomeForm
  /** A field, or a pattern such as `**` for a summary. Without it, the form's own error. */
  path?: AnyPath
  /** Renders the errors, when there are any, in place of one `div` each. */
  children?: (errors: readonly FieldError[]) => React.ReactNode
}

/**
 * Shows errors in a live region, with the id that the field's `aria-describedby` names.
 *
 * @example
 * <ErrorMessage path="email" className="error" />
 */
export function ErrorMessage({ form, path, children, ...attributes }: Props): React.ReactElement {
  const enclosing = React.useContext(FormContext)
  const [source, stablePath] = [form ?? enclosing, usePath(path ?? '')]
  const display = React.useMemo(() => errorDisplay(source, stablePath), [source, stablePath])
  const errors = useStore(display.errors)
  const content =
    children && errors.length > 0
      ? children(errors)
      : errors.map((error, key) => React.createElement('div', { key }, display.textOf(error)))
  return React.createElement('div', { ...display.attributes, ...attributes }, content)
}
