import { readPath } from '../../values/path.js'
import type { FieldNode, Plan, Reach } from '../fields/field-node.js'
import type { FieldTree } from '../fields/field-tree.js'
import { summarise } from '../fields/snapshots.js'
import type { Trigger } from '../types.js'
import type { Checker } from './checker.js'
import type { Rulebook } from './rulebook.js'

const REACHES: Reach[] = ['whole', 'self', 'deep']

function widen(plan: Plan, node: FieldNode, reach: Reach): void {
  if (REACHES.indexOf(reach) >= REACHES.indexOf(plan.get(node) ?? 'whole')) plan.set(node, reach)
}

/** Decides what to check, and when, after each thing that can happen to a field. */
export class Triggers {
  readonly #tree: FieldTree
  readonly #checker: Checker
  readonly #book: () => Rulebook

  constructor(tree: FieldTree, checker: Checker, book: () => Rulebook) {
    this.#tree = tree
    this.#checker = checker
    this.#book = book
  }

  /** The values changed with no user in the field, so there is no blur to wait for. */
  changedOutside(): void {
    this.#run(this.#affected())
  }

  edited(node: FieldNode, triggers: Trigger[]): void {
    const book = this.#book()
    const plan = this.#affected(node)
    const isAsked = triggers.some((trigger) => book.runsOn(node, trigger))
    if (isAsked) plan.set(node, 'deep')
    if (plan.size === 0) return
    this.#takeDeferred(node, plan)

    const delay = book.setting(node, 'debounceMs')
    if (!isAsked && book.setting(node, 'mode') === 'lazy') node.deferred = { plan }
    else if (!delay) this.#run(plan)
    else {
      const runLater = (): void => this.#tree.act(() => this.#run(this.#takeDeferred(node)))
      node.deferred = { plan, timer: setTimeout(runLater, delay) }
      this.#tree.refresh(node)
    }
  }

  /** An edit that is finished, such as text that is left, is checked without a pause. */
  finished(node: FieldNode, triggers: Trigger[]): void {
    const plan = this.#takeDeferred(node)
    if (triggers.some((trigger) => this.#wants(node, trigger))) plan.set(node, 'deep')
    this.#run(plan)
  }

  /** A list's own rules are checked, but not the empty fields of a row that was just added. */
  rearranged(list: FieldNode): void {
    const plan = this.#affected()
    if (this.#wants(list, 'input') || this.#wants(list, 'change')) plan.set(list, 'self')
    this.#run(plan)
  }

  focused(node: FieldNode): void {
    if (this.#wants(node, 'focus')) this.#run(new Map([[node, 'deep']]))
  }

  /** Checks together all that wait for a mount, so that a schema runs once and not once per input. */
  mounted(node: FieldNode, hasOwnRules = false): void {
    const book = this.#book()
    const { root, values } = this.#tree
    const isDue = (field: FieldNode): boolean =>
      (field.checked === 'never' || (field === node && hasOwnRules)) && book.runsOn(field, 'mount')
    if (!isDue(node) && !(node === root && book.mentions('mount'))) return
    const scope = root.checked === 'never' && book.runsOn(root, 'mount') ? root : node
    const due = book.fieldsIn(scope, readPath(values, scope.keys)).filter(isDue)
    this.#run(new Map(due.map((field) => [field, 'self'])))
  }

  #wants(node: FieldNode, trigger: Trigger): boolean {
    const isUnderWay = node.checked === 'current' && node.isValidating
    return !isUnderWay && this.#book().runsOn(node, trigger)
  }

  #run(plan: Plan): void {
    if (plan.size > 0) this.#checker.run(plan)
  }

  #takeDeferred(node: FieldNode, plan: Plan = new Map()): Plan {
    const { deferred } = node
    deferred?.plan.forEach((reach, due) => widen(plan, due, reach))
    node.cancelDeferred()
    if (deferred?.timer) this.#tree.refresh(node)
    return plan
  }

  /**
   * The fields to check again, because the latest changes may have caused or cured an error there.
   */
  #affected(edited?: FieldNode): Plan {
    const tree = this.#tree
    const plan: Plan = new Map()
    if (tree.changed.size === 0) return plan

    // While the user is in a field, it and its groups are checked again only if they show an error.
    const inHand = new Set<FieldNode>()
    for (let node = edited; node; node = node.parent) inHand.add(node)
    for (const [node, wasValidating] of tree.changed) {
      const wasChecked = node.checked !== 'never' && !inHand.has(node)
      if (wasChecked || wasValidating || node.hasFailed) plan.set(node, 'self')
    }
    tree.changed.clear()
    for (const node of this.#checker.outdatedDependents()) plan.set(node, 'self')

    // A schema or `validate` may have blamed any field for this one's value.
    const addBlamed = (node: FieldNode): void => {
      const { errors, validating } = summarise(tree, node)
      if (errors.length === 0 && !validating) return
      if (node.problems.whole?.length || node.runs.whole) widen(plan, node, 'whole')
      node.children?.forEach(addBlamed)
    }
    if (this.#checker.hasWholeChecks) addBlamed(tree.root)
    return plan
  }
}
