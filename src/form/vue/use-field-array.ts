import { computed, type MaybeRefOrGetter } from 'vue'
import { useStore } from '../../vue/index.js'
import { toPlainData } from '../../vue/plain-data.js'
import { engineOf } from '../engine.js'
import { createList } from '../list.js'
import type { AnyPath, FieldItem, FieldPath, ListCheck } from '../path-types.js'
import type { FieldArray, Form } from '../types.js'
import { useArguments } from './use-arguments.js'

/**
 * The rows of a list and its edits. `rows` is reactive, and changes when rows come, go or move,
 * not when one is edited.
 *
 * @example
 * const guests = useFieldArray(form, 'guests')
 * return () => guests.rows.map((row) => h(Guest, { key: row.key, path: row.path }))
 */
export function useFieldArray<Values, const P extends FieldPath<Values>>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: MaybeRefOrGetter<P> & ListCheck<Values, P>,
): FieldArray<FieldItem<Values, P>, P>
export function useFieldArray<Item = unknown>(path: MaybeRefOrGetter<string>): FieldArray<Item>
export function useFieldArray<Item = unknown>(
  path: MaybeRefOrGetter<AnyPath>,
): FieldArray<Item, AnyPath>
export function useFieldArray(...args: unknown[]): unknown {
  const given = useArguments(args)
  const list = computed(() => createList(engineOf(given.value.form), given.value.path))
  const rows = useStore(list)
  return {
    get rows() {
      return rows.value
    },
    append: (item) => list.value.append(toPlainData(item)),
    insert: (index, item) => list.value.insert(index, toPlainData(item)),
    remove: (index) => list.value.remove(index),
    move: (from, to) => list.value.move(from, to),
  } satisfies FieldArray<unknown, AnyPath>
}
