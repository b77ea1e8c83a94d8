import React from 'react'
import { useStore } from '../../react/index.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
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
  /** In place of `path`: several fields or patterns, for one summary of their errors. */
  paths?: readonly AnyPath[]
  /** Renders the errors, when there are any, in place of one `div` each. */
  children?: (errors: readonly FieldError[]) => React.ReactNode
}

/**
 * Shows errors in a live region, with the id that the field's `aria-describedby` names.
 *
 * @example
 * <ErrorMessage path="email" className="error" />
 * <ErrorMessage paths={['name', 'address.city']} />
 */
export function ErrorMessage(props: Props): React.ReactElement {
  const { form, path, paths, children, ...attributes } = props
  const enclosing = React.useContext(FormContext)
  const [source, one, several] = [form ?? enclosing, usePath(path), usePath(paths)]
  const display = React.useMemo(() => errorDisplay(source, one, several), [source, one, several])
  // Not a layout effect, which would run before the inputs after this one have joined the form.
  React.useEffect(() => display.checkPaths(), [display])
  const errors = useStore(display.errors)
  const ref = React.useRef<HTMLDivElement>(null)
  useCommitEffect(() => display.rendered(ref.current, errors))
  const content =
    children && errors.length > 0
      ? children(errors)
      : errors.map((error, key) => React.createElement('div', { key }, display.textOf(error)))
  return React.createElement('div', { ref, ...display.attributes, ...attributes }, content)
}
