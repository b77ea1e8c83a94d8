import type { Readable } from '../../core/index.js'
import { readPath } from '../../values/path.js'
import { ANY_DEPTH, ANY_KEY, joinPath, type Keys, type Pattern } from '../paths.js'
import type { FieldError } from '../types.js'
import type { FieldNode } from './field-node.js'
import type { FieldTree } from './field-tree.js'
import { inOrder, summarise, type Moment } from './snapshots.js'

export function errorsView(tree: FieldTree, patterns: Pattern[]): Readable<readonly FieldError[]> {
  // The view listens at the group that holds every match.
  const [first = []] = patterns
  const end = first.findIndex(
    (step, at) => typeof step !== 'string' || patterns.some((other) => other[at] !== step),
  )
  const keys = (end < 0 ? first : first.slice(0, end)) as Keys
  return tree.view(keys, (moment) => pickErrors(moment, patterns))
}

/** The errors that any of the patterns picks, each once, in the order of the values. */
function pickErrors(moment: Moment, patterns: Pattern[]): readonly FieldError[] {
  const picked = patterns.flatMap((pattern) => errorsAt(moment, pattern))
  if (patterns.length === 1) return picked
  const paths = new Set(picked.map((error) => error.path))
  return summarise(moment, moment.root).errors.filter((error) => paths.has(error.path))
}

function errorsAt(moment: Moment, pattern: Pattern): readonly FieldError[] {
  const pick = (node: FieldNode | undefined, depth: number): readonly FieldError[] => {
    const { errors } = summarise(moment, node)
    const step = pattern[depth]
    if (!node || errors.length === 0 || step === ANY_DEPTH) return errors
    if (step === ANY_KEY) {
      const children = [...(node.children?.values() ?? [])]
      const value = readPath(moment.values, node.keys)
      return inOrder(children, value).flatMap((child) => pick(child, depth + 1))
    }
    if (step !== undefined) return pick(node.children?.get(step), depth + 1)
    // One input for a list or an object, such as a file picker, answers for all that is in it.
    const path = joinPath(node.keys)
    return node.inputs.length > 0 ? errors : errors.filter((error) => error.path === path)
  }
  return pick(moment.root, 0)
}
