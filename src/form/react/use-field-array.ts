import React from 'react'
import { useStore } from '../../react/index.js'
import { engineOf } from '../engine.js'
import { fieldArguments } from '../inputs/field-arguments.js'
import { createList } from '../list.js'
import type { AnyPath, FieldItem, FieldPath, ListCheck } from '../path-types.js'
import type { FieldArray, Form } from '../types.js'
import { FormContext } from './form.js'
import { usePath } from './use-path.js'

/**
 * The rows of a list and its edits. It renders when rows come, go or move, not when one is edited.
 *
 * @example
 * const guests = useFieldArray(form, 'guests')
 * return guests.rows.map((row) => <Guest key={row.key} path={row.path} />)
 */
export function useFieldArray<Values, const P extends FieldPath<Values>>(
  form: Form<Values>,
  path: P & ListCheck<Values, P>,
): FieldArray<FieldItem<Values, P>, P>
export function useFieldArray<Item = unknown>(path: string): FieldArray<Item>
export function useFieldArray<Item = unknown>(path: AnyPath): FieldArray<Item, AnyPath>
export function useFieldArray(...args: unknown[]): unknown {
  const { form, path } = fieldArguments(args, React.useContext(FormContext))
  const stablePath = usePath(path)
  const list = React.useMemo(() => createList(engineOf(form), stablePath), [form, stablePath])
  const { append, insert, remove, move } = list
  return { rows: useStore(list), append, insert, remove, move }
}
