import type { FieldTree } from '../fields/field-tree.js'
import { errorIdOf, parsePath } from '../paths.js'
import type { FieldError } from '../types.js'

/** A mounted `ErrorMessage` that shows the errors of several fields. */
interface Summary {
  readonly region: Element
  readonly errors: readonly FieldError[]
}

/**
 * An invalid input's `aria-describedby` names its `errorId`. If no element has that id, this gives
 * it to the field's first message in a summary. Only the page can tell whether the id is free, since
 * an app may put it on an element of its own, so this happens after rendering.
 */
export class SummaryIds {
  readonly #formId: string
  readonly #tree: FieldTree
  readonly #summaries = new Set<Summary>()
  readonly #given = new Map<Element, string>()
  #isDue = false

  constructor(formId: string, tree: FieldTree) {
    this.#formId = formId
    this.#tree = tree
  }

  /** Counts a summary in, until the returned function is called. */
  add(summary: Summary): () => void {
    this.#summaries.add(summary)
    this.update()
    return () => {
      this.update()
      this.#summaries.delete(summary)
    }
  }

  /** Gives out the ids anew, once the render that is under way has reached the page. */
  update(): void {
    if (this.#isDue || this.#summaries.size === 0) return
    this.#isDue = true
    queueMicrotask(() => {
      this.#isDue = false
      for (const [element, id] of this.#given) if (element.id === id) element.removeAttribute('id')
      this.#given.clear()
      for (const summary of this.#summaries) this.#giveIds(summary)
    })
  }

  #giveIds({ region, errors }: Summary): void {
    if (!region.isConnected) return
    const page = region.getRootNode() as Document | ShadowRoot
    // A message is found by its text, as an app may render the errors its own way.
    const texts = textsIn(region)
    for (const { path, message } of errors) {
      const at = texts.findIndex((text) => text.data.includes(message))
      const element = at < 0 ? undefined : texts.splice(at, 1)[0]?.parentElement
      const id = this.#idFor(path)
      if (!element || element.id || !id || page.getElementById(id)) continue
      element.id = id
      this.#given.set(element, id)
    }
  }

  /** One input for a whole object, such as a range of dates, is invalid for any error inside it. */
  #idFor(path: string): string | undefined {
    let node = this.#tree.root.find(parsePath(path))
    while (node?.inputs.length === 0) node = node.parent
    return node && errorIdOf(this.#formId, node.keys)
  }
}

function textsIn(node: Node): Text[] {
  return node.nodeType === node.TEXT_NODE ? [node as Text] : [...node.childNodes].flatMap(textsIn)
}
