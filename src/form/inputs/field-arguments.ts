import type { Store } from '../../core/index.js'
import { isObject } from '../../values/containers.js'
import type { AnyPath } from '../path-types.js'
import type { AnyFieldOptions } from './field-input.js'

export interface FieldArguments {
  form?: unknown
  lens?: Store<unknown>
  path: AnyPath
  options: AnyFieldOptions
}

/** Tells the hooks' forms apart: a form and a path, a path in the enclosing form, or a lens. */
export function fieldArguments(args: unknown[], enclosing: unknown): FieldArguments {
  const [first] = args
  if (isObject(first) && 'storeFor' in first) {
    return { lens: first as Store<unknown>, path: '', options: args[1] ?? {} }
  }
  const isPath = typeof first === 'string' || Array.isArray(first)
  const [form, path, options] = isPath ? [enclosing, ...args] : args
  return { form, path: path as AnyPath, options: options ?? {} }
}
