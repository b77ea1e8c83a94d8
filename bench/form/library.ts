import type { ComponentType } from 'react'

export interface Options {
  fields: number
  /** One object with a key per field, or a list with a row per field. */
  shape: 'flat' | 'list'
  /** Whether the inputs are in a `form` element. */
  isInForm?: boolean
}

export interface AppProps {
  initialValues: Record<string, unknown>
  /** Each field's keys. */
  fields: (string | number)[][]
  /** Hands over a way to read the form's values, for the check at the end. */
  expose(read: () => unknown): void
}

/** A form of controlled text inputs, each required, checked on every edit and showing its error. */
export type App = ComponentType<AppProps>

export const MESSAGE = 'Required'
