'use client'

export { ErrorMessage } from './error-message.js'
export { Form } from './form.js'
export { useField, type Field } from './use-field.js'
export { useFieldArray } from './use-field-array.js'
export { useForm } from './use-form.js'
