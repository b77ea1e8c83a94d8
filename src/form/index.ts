export { createForm } from './create-form.js'
export type { FieldOptions } from './inputs/input-types.js'
export type { FieldItem, FieldPath, FieldValue } from './path-types.js'
export type {
  FieldArray,
  FieldError,
  FieldList,
  FieldRow,
  FieldState,
  Form,
  FormDefaults,
  FormOptions,
  FormStatus,
  SubmitHelpers,
} from './types.js'
export {
  custom,
  email,
  matches,
  max,
  maxLength,
  min,
  minLength,
  pattern,
  required,
  url,
} from './validation/built-in-rules.js'
export type { Message, Rule } from './validation/rule.js'
export { dirtyValues, type DirtyValues } from './values/dirty-values.js'
export { toFormData } from './values/to-form-data.js'
