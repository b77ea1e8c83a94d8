import type { FieldNode } from '../fields/field-node.js'
import type { FieldTree } from '../fields/field-tree.js'
import { summarise } from '../fields/snapshots.js'

const FOCUSABLE = ':is(input, select, textarea, button, [tabindex]):not(:disabled, [tabindex="-1"])'
/** `Node.DOCUMENT_POSITION_FOLLOWING`, which a server does not have. */
const FOLLOWING = 4

/** A custom input may have given its outer element, which cannot take the focus itself. */
function tryFocus(element: HTMLElement): boolean {
  const hasFocus = (): boolean =>
    element.contains((element.getRootNode() as Document).activeElement)
  element.focus()
  // A widget with several stops, such as a calendar, marks the one that the error is about.
  for (const selector of [`${FOCUSABLE}[aria-invalid="true"]`, FOCUSABLE]) {
    if (!hasFocus()) element.querySelector<HTMLElement>(selector)?.focus()
  }
  return hasFocus()
}

/** Focuses the invalid input that comes first on the page and can take the focus. */
export async function focusFirstInvalid(tree: FieldTree): Promise<void> {
  const find = (node: FieldNode): HTMLElement[] => {
    if (summarise(tree, node).errors.length === 0) return []
    const own = node.inputs.flatMap((input) => [...input.elements.all])
    const beneath = [...(node.children?.values() ?? [])].flatMap(find)
    return [...own, ...beneath]
  }
  // The page renders first: the error is then there to be read out, and inputs are enabled again.
  await Promise.resolve()
  find(tree.root)
    .filter((element) => element.isConnected)
    .sort((a, b) => (a.compareDocumentPosition(b) & FOLLOWING ? -1 : 1))
    .some(tryFocus)
}
