import type { FieldTree } from './fields/field-tree.js'
import type { AnyPath } from './path-types.js'
import { joinPath, parsePath } from './paths.js'
import type { Errors, SubmitHelpers } from './types.js'
import type { Locate } from './validation/checker.js'
import { readErrors } from './validation/find-problems.js'

export function serverErrors(
  tree: FieldTree,
  locate: Locate,
): Omit<SubmitHelpers<unknown>, 'reset' | 'rebase'> {
  function setErrors(errors: Errors): void {
    const entries = readErrors(errors, 'server')
    tree.act(() => {
      for (const [keys, problems] of entries) {
        const node = locate(keys)
        if (node) tree.setProblems(node, 'server', problems)
      }
    })
  }
  return {
    setErrors,
    setError: (path: AnyPath, message) => setErrors({ [joinPath(parsePath(path))]: message }),
    setFormError: (message) => setErrors({ '': message }),
  }
}
