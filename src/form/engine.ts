import type { Store } from '../core/index.js'
import { readPath } from '../values/path.js'
import { TruthError } from '../values/truth-error.js'
import type { FieldNode } from './fields/field-node.js'
import { FieldTree } from './fields/field-tree.js'
import { SummaryIds } from './inputs/summary-ids.js'
import { Checker, type Locate } from './validation/checker.js'
import { Rulebook, type AnyOptions } from './validation/rulebook.js'
import { Triggers } from './validation/triggers.js'

/** The working parts of one form, which its methods and the bindings share. */
export class Engine {
  readonly id: string
  readonly tree: FieldTree
  readonly checker: Checker
  readonly triggers: Triggers
  readonly summaryIds: SummaryIds
  #options: AnyOptions
  #book: Rulebook | undefined

  constructor(store: Store<unknown>, id: string, options: AnyOptions) {
    const book = (): Rulebook => this.book
    this.id = id
    this.#options = options
    this.#book = new Rulebook(options)
    this.tree = new FieldTree(store, {
      labelOf: (node) => this.book.setting(node, 'label'),
      onSettle: () => {
        this.triggers.changedOutside()
        this.checker.wakeIdle()
      },
    })
    this.checker = new Checker(this.tree, book)
    this.triggers = new Triggers(this.tree, this.checker, book)
    this.summaryIds = new SummaryIds(id, this.tree)
  }

  get book(): Rulebook {
    return (this.#book ??= new Rulebook(this.#options))
  }

  /** Takes the closures and rules of a component's latest render. */
  setOptions(options: AnyOptions): void {
    if (options !== this.#options) this.#book = undefined
    this.#options = options
  }

  mount(): void {
    this.tree.act(() => this.triggers.mounted(this.tree.root))
  }

  setValue(node: FieldNode, value: unknown): void {
    const { tree } = this
    tree.write(node, value)
    // Unreadable text stands for a blank value, so setting a blank one must clear it as well.
    if (node.typed) tree.noteChange(node)
    tree.repaint(node)
    this.triggers.edited(node, ['input', 'change'])
  }

  touch(node: FieldNode): void {
    for (const field of this.#fieldsIn(node)) {
      if (field.isTouched) continue
      field.isTouched = true
      this.tree.refresh(field)
    }
  }

  /** Stores text as its rules judge it, so that what passed is what gets sent. */
  tidy(node: FieldNode): void {
    const { tree, book } = this
    for (const field of this.#fieldsIn(node)) {
      const text = readPath(tree.values, field.keys)
      if (typeof text !== 'string' || field.typed?.heldBy) continue
      for (const { info } of book.rulesOf(field)) if (info.tidy) tree.write(field, info.tidy(text))
    }
  }

  /** Finishes every edit, and starts every check. */
  checkAll(): Locate {
    const { root } = this.tree
    for (const node of root.all()) for (const input of node.inputs) input.flush()
    this.tidy(root)
    return this.checker.run(new Map([[root, 'deep']]))
  }

  #fieldsIn(node: FieldNode): FieldNode[] {
    return this.book.fieldsIn(node, readPath(this.tree.values, node.keys))
  }
}

export const engines = /* @__PURE__ */ new WeakMap<object, Engine>()

export function engineOf(form: unknown): Engine {
  const engine = engines.get(form as object)
  if (engine) return engine
  throw new TruthError(
    'MISSING_FORM',
    'there is no form here. Pass one from createForm or useForm, or render this inside a Form.',
  )
}
