import { nothing as immerNothing } from 'immer'
import { isObject, kindOf } from '../../values/containers.js'
import { formatPath, type Path } from '../../values/path.js'
import { refuseAsync } from '../../values/promises.js'
import { fault } from '../../values/truth-error.js'
import {
  isNewContainer,
  refuseOpaqueEdits,
  warnOfIgnoredReturn,
  warnOfKeptValue,
} from './edit-checks.js'
import { explainDeadDraft } from './immer/dead-drafts.js'
import { produceUnfrozen } from './immer/produce.js'
import type { Touched } from './touched.js'

/**
 * Return this from a setter to clear an object, since returning `undefined` keeps it.
 *
 * @example
 * store.update((s) => s.selection, () => nothing)
 */
// Typed afresh, so that a consumer's declarations never have to name Immer.
export const nothing: unique symbol = immerNothing as never

export type Editor = (value: unknown) => unknown

/**
 * Runs `editor` on a draft of `value` (on the value itself if it is no container) and returns the
 * next value. A recipe differs from a setter in that its result is ignored where it had a draft.
 */
export function editDraft(
  value: unknown,
  editor: Editor,
  path: Path,
  isRecipe: boolean,
  touched?: Touched,
): unknown {
  const { edited, returned } = runEditor(value, editor, path, isRecipe, touched)
  if (returned === undefined && isObject(value)) {
    if (process.env.NODE_ENV !== 'production' && !isRecipe) warnOfKeptValue(editor, path)
    return edited
  }
  if (!Object.is(edited, value)) {
    throw fault(
      'EDITED_AND_RETURNED',
      `${formatPath(path)} was edited by a setter that also returned a value`,
      process.env.NODE_ENV !== 'production' &&
        `the setter for ${formatPath(path)} edited its draft and returned a value. Do one or the other, or put its body in braces.`,
    )
  }
  return returned === nothing ? undefined : returned
}

interface Outcome {
  edited: unknown
  returned?: unknown
}

function runEditor(
  value: unknown,
  editor: Editor,
  path: Path,
  isRecipe: boolean,
  touched?: Touched,
): Outcome {
  let draft: unknown
  let isIgnored = false

  function recipe(box: Outcome): void {
    draft = box.edited
    const result = expectSync(editor(draft))
    if (!isRecipe && result !== draft) box.returned = result
    if (process.env.NODE_ENV !== 'production') {
      isIgnored = isRecipe && isNewContainer(result)
      refuseOpaqueEdits(draft, path)
    }
  }

  try {
    if (!kindOf(value)) return { edited: value, returned: expectSync(editor(value)) }
    // The outcome is drafted as a whole, so that Immer also replaces the drafts in a returned value.
    const outcome = produceUnfrozen<Outcome>({ edited: value }, recipe, touched)
    if (process.env.NODE_ENV !== 'production' && isIgnored && outcome.edited === value) {
      warnOfIgnoredReturn()
    }
    return outcome
  } catch (error) {
    throw process.env.NODE_ENV === 'production' ? error : explainDeadDraft(error, path, draft)
  }
}

export function expectSync<R>(result: R): R {
  const fix =
    process.env.NODE_ENV !== 'production' &&
    'Await first, then update; to store a promise, use set.'
  return refuseAsync(result, 'a recipe, setter or batch', fix)
}
