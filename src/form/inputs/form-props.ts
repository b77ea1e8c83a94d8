import type { Form } from '../types.js'

type Controls = Pick<Form<unknown>, 'status' | 'submit'> & { reset(): void }

/** Any form, whatever its values. It is an alias, so an app's declarations need not import it. */
export type SomeForm = Controls

interface FormEvent {
  readonly target: unknown
  readonly currentTarget: unknown
  preventDefault(): void
}

type FormProps = { noValidate: true } & Record<'onSubmit' | 'onReset', (event: FormEvent) => void>

/** The props of a `form` element. A handler's error is left unhandled, so that it is reported. */
export function formProps(form: SomeForm): FormProps {
  // React also brings the events of another form that is inside this one through a portal.
  const own = (handle: () => void) => (event: FormEvent) => {
    if (event.target !== event.currentTarget) return
    event.preventDefault()
    handle()
  }
  return {
    noValidate: true,
    onSubmit: own(() => void form.submit()),
    onReset: own(() => form.reset()),
  }
}
