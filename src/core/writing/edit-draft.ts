import { enableMapSet, Immer, nothing as immerNothing } from 'immer'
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

/**
 * Return this from a setter to clear an object, since returning `undefined` keeps it.
 *
 * @example
 * store.update((s) => s.selection, () => nothing)
 */
// Typed afresh, so that a consumer's declarations never have to name Immer.
export const nothing: unique symbol = immerNothing as never

export type Editor = (value: unknown) => unknown

const { produce } = /* @__PURE__ */ createImmer()

function createImmer(): Immer {
  enableMapSet()
  return new Immer()
}

/**
 * Runs `editor` on a draft of `value` (on the value itself if it is no container) and returns the
 * next value. A recipe differs from a setter in that its result is ignored where it had a draft.
 */
export function editDraft(value: unknown, editor: Editor, path: Path, isRecipe: boolean): unknown {
  let returned: unknown
  let edited = value
  if (kindOf(value)) {
    let isIgnored = false
    // The box lets Immer swap the drafts inside a returned value for their results.
    const box = produceUnfrozen<{ value: unknown; returned?: unknown }>({ value }, (draftBox) => {
      const draft = draftBox.value
      const result = expectSync(editor(draft))
      if (!isRecipe && result !== draft) draftBox.returned = result
      if (process.env.NODE_ENV !== 'production') {
        isIgnored = isRecipe && isNewContainer(result)
        refuseOpaqueEdits(draft, path)
      }
    })
    edited = box.value
    returned = box.returned
    if (process.env.NODE_ENV !== 'production' && isIgnored && edited === value) {
      warnOfIgnoredReturn()
    }
  } else {
    returned = expectSync(editor(value))
  }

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

/**
 * Immer must not freeze, as it would freeze React elements too. With `autoFreeze: false` it can
 * leave revoked drafts inside newly assigned objects; a nested `produce` is unfrozen and whole.
 */
function produceUnfrozen<T>(base: T, recipe: (draft: T) => void): T {
  let result = base
  produce([], () => {
    result = produce(base, recipe)
  })
  return result
}

export function expectSync<R>(result: R): R {
  const fix =
    process.env.NODE_ENV !== 'production' &&
    'Await first, then update; to store a promise, use set.'
  return refuseAsync(result, 'a recipe, setter or batch', fix)
}
