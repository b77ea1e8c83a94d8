import { hasChild, kindOf, type Fields } from '../../values/containers.js'
import { formatPath, readPath, type Path } from '../../values/path.js'
import { fault } from '../../values/truth-error.js'
import { editDraft } from './edit-draft.js'
import type { Edit } from './write-path.js'

export function hasPlace(state: unknown, path: Path | undefined): boolean {
  if (!path?.length) return !!path
  const parent = readPath(state, path.slice(0, -1))
  return !!kindOf(parent) && hasChild(parent, path.at(-1))
}

/**
 * The write that resets a place which `initial` lacks, where it would lie at `initialPath`. A key is
 * taken away again; a list item is left for the user to remove.
 */
export function removeAdded(path: Path, initial: unknown, initialPath?: Path): [Path, Edit] {
  const kind = initialPath && kindOf(readPath(initial, initialPath.slice(0, -1)))
  if (!kind || kind === 'array') {
    throw fault(
      'MISSING_PLACE',
      `${formatPath(path)} is not in the initial state`,
      process.env.NODE_ENV !== 'production' &&
        `cannot reset ${formatPath(path)}: the initial state has no such place. Use replace.`,
    )
  }
  const key = path.at(-1) as string
  const remove = (draft: unknown): unknown =>
    draft instanceof Map ? draft.delete(key) : delete (draft as Fields)[key]
  return [path.slice(0, -1), (container) => editDraft(container, remove, path, true)]
}
