import { isObject } from '../../values/containers.js'
import { idAt } from '../../values/id-table.js'
import { formatPath, type Path } from '../../values/path.js'
import { fault, type TruthError } from '../../values/truth-error.js'
import { pathOf, type Miss, type PlaceRun, type Step } from './place-run.js'
import type { Selector } from './stand-in.js'

/**
 * The error for a selector that gave `value` and named no place. A minifier leaves nothing of its
 * text that a reader would know, so the message names what it read in `run`.
 */
export function notAPlace(
  selector: Selector,
  value: unknown,
  { miss, steps }: PlaceRun,
  base: Path,
): TruthError {
  const missed = value === undefined && miss
  const where = formatPath(pathOf(missed ? missed.list : (steps.at(-1) as Step), base))
  const cause = missed
    ? `${where} has no ${describeRow(missed)}`
    : `the selector computes a value from ${where}`
  return fault(
    'NOT_A_PLACE',
    cause,
    process.env.NODE_ENV !== 'production' &&
      `cannot write through ${String(selector)}: ${cause}. ${missed ? fixFor(missed) : 'Return a part of the state as it is.'}`,
  )
}

function describeRow({ id, idKey }: Miss): string {
  return idKey === undefined
    ? 'item that find accepts'
    : `row whose ${String(idKey)} is ${spell(id)}`
}

/** Text is quoted, to tell `'1'` from `1`. */
function spell(id: unknown): string {
  return typeof id === 'string' ? `'${id}'` : isObject(id) ? '{…}' : String(id)
}

function fixFor({ list, id, idKey }: Miss): string {
  const rows = list.value as unknown[]
  const ids = idKey === undefined ? [] : rows.map((_, at) => idAt(rows, at, idKey))
  const types = new Set(ids.filter((one) => one != null).map((one) => typeof one))
  return id == null || types.size === 0 || types.has(typeof id)
    ? 'Add it first, or check that it still exists.'
    : `${spell(id)} is a ${typeof id}, but the ids there are ${[...types].join('s and ')}s. Convert it first.`
}
