import { readPath } from '../../values/path.js'
import { NONE, type Check, type FieldNode, type Plan, type Problem } from '../fields/field-node.js'
import type { FieldTree } from '../fields/field-tree.js'
import { summarise } from '../fields/snapshots.js'
import { joinPath, type Keys } from '../paths.js'
import { sameValue } from '../values/same-value.js'
import { checkRules, checkWhole, failedCheck, type Eventually } from './find-problems.js'
import type { Rulebook } from './rulebook.js'
import { keysBeside } from './rule.js'

/** Finds the field that had these keys when a run began, wherever its row has moved since. */
export type Locate = (keys: Keys) => FieldNode | undefined

/** Runs checks, and lets only a field's newest run write its errors. */
export class Checker {
  /** What the schema made of the values, when it last saw the current ones. */
  output: unknown
  readonly #tree: FieldTree
  readonly #book: () => Rulebook
  /** The checked fields whose rules read other fields, and the values that they met there. */
  readonly #dependents = new Map<FieldNode, () => boolean>()
  readonly #waiting = new Map<() => void, FieldNode>()
  /** The version of the form that a submit found invalid, and until when that answer stands. */
  #cooldown: { version: number; until: number } | undefined

  constructor(tree: FieldTree, book: () => Rulebook) {
    this.#tree = tree
    this.#book = book
  }

  get hasWholeChecks(): boolean {
    const { schema, validate } = this.#book().options
    return !!(schema ?? validate)
  }

  /** Whether a submit has just found this very form invalid. No check runs while that is so. */
  get isCoolingDown(): boolean {
    const cooldown = this.#cooldown
    return cooldown?.version === this.#tree.version && performance.now() < cooldown.until
  }

  startCooldown(): void {
    const { checkCooldownMs = 0 } = this.#book().options
    this.#cooldown = { version: this.#tree.version, until: performance.now() + checkCooldownMs }
  }

  /**
   * For a change that leaves the values as they are, such as an input that brings its own rules.
   */
  endCooldown(): void {
    this.#cooldown = undefined
  }

  /** The checked fields that depend on a field which has changed since. */
  outdatedDependents(): FieldNode[] {
    return [...this.#dependents].flatMap(([node, isCurrent]) => {
      if (node.checked === 'never') this.#dependents.delete(node)
      return node.checked === 'never' || isCurrent() ? [] : [node]
    })
  }

  run(plan: Plan): Locate {
    if (this.isCoolingDown) return () => undefined
    const tree = this.#tree
    const targets: Plan = new Map()
    for (const [node, reach] of plan) {
      if (node.isRemoved) continue
      if (!targets.has(node)) targets.set(node, reach)
      if (reach !== 'deep') continue
      const value = readPath(tree.values, node.keys)
      for (const field of this.#book().fieldsIn(node, value)) targets.set(field, 'deep')
    }
    const byPath = new Map<string, FieldNode>()
    for (const node of targets.keys()) byPath.set(joinPath(node.keys), node)
    const locate: Locate = (keys) => {
      for (let depth = keys.length; depth >= 0; depth--) {
        const node = byPath.get(joinPath(keys.slice(0, depth)))
        if (!node) continue
        const isCovered = depth === keys.length || targets.get(node) === 'deep'
        return isCovered ? node.at(keys.slice(depth)) : undefined
      }
      return undefined
    }

    for (const [node, reach] of targets) {
      if (reach === 'whole') continue
      this.#dropCovered(node, targets)
      this.#runRules(node)
    }
    if (targets.size > 0) this.#runWhole(targets, plan, locate)
    return locate
  }

  /** Resolves once no check of a field, or of anything in it, is left to finish. */
  whenIdle(node: FieldNode): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.set(resolve, node)
      this.wakeIdle()
    })
  }

  wakeIdle(): void {
    for (const [resolve, node] of this.#waiting) {
      if (!node.isRemoved && summarise(this.#tree, node).validating) continue
      this.#waiting.delete(resolve)
      resolve()
    }
  }

  /** A check that was put off is not needed once this run has done it. */
  #dropCovered(node: FieldNode, targets: Plan): void {
    if (!node.deferred || ![...node.deferred.plan.keys()].every((due) => targets.has(due))) return
    node.cancelDeferred()
    this.#tree.refresh(node)
  }

  #runRules(node: FieldNode): void {
    const tree = this.#tree
    const rules = this.#book().rulesOf(node)
    const others = rules.flatMap((rule) => rule.info.dependsOn ?? [])
    if (others.length > 0) {
      const read = (): unknown[] =>
        others.map((other) => readPath(tree.values, keysBeside(other, node.keys)))
      const seen = read()
      this.#dependents.set(node, () => sameValue(read(), seen))
    }
    const result = checkRules(this.#book(), node, rules, tree.values)
    // What was wrong with an earlier value must not show while this one is being checked.
    if (node.checked === 'outdated' && result instanceof Promise)
      tree.setProblems(node, 'rules', NONE)
    node.checked = 'current'
    tree.changed.delete(node)
    this.#deliver('rules', [node], result, (problems, mayWrite) => {
      if (mayWrite.has(node)) tree.setProblems(node, 'rules', problems)
    })
  }

  #runWhole(targets: Plan, plan: Plan, locate: Locate): void {
    const tree = this.#tree
    const { version } = tree
    if (!this.hasWholeChecks) {
      this.output = tree.values
      const hasLeftovers = (node: FieldNode): unknown =>
        node.runs.whole ?? node.problems.whole?.length
      if (![...targets.keys()].some(hasLeftovers)) return
    }
    const result = checkWhole(this.#book().options, tree.values)
    this.#deliver('whole', [...targets.keys()], result, ({ issues, output, failure }, mayWrite) => {
      if (version === tree.version) this.output = output
      const found = new Map([...mayWrite].map((node): [FieldNode, Problem[]] => [node, []]))
      for (const { keys, problem } of issues) {
        const node = mayWrite.size > 0 ? locate(keys) : undefined
        if (!node) continue
        // An issue may name a field that has no value, and so had no node when the run began.
        let known: FieldNode | undefined = node
        while (known && !targets.has(known)) known = known.parent
        if (!found.has(node) && known !== node && known && mayWrite.has(known)) found.set(node, [])
        found.get(node)?.push(problem)
      }
      for (const node of failure ? plan.keys() : []) {
        found.get(node)?.push(failedCheck(this.#book(), node, failure?.cause))
      }
      found.forEach((problems, node) => tree.setProblems(node, 'whole', problems))
    })
  }

  /**
   * Waits for a check's result, and writes it only to the nodes that no newer check has started on.
   */
  #deliver<T>(
    check: Check,
    nodes: FieldNode[],
    result: Eventually<T>,
    write: (result: T, mayWrite: Set<FieldNode>) => void,
  ): void {
    const setRun = (node: FieldNode, run: object | undefined): void => {
      const wasValidating = node.isValidating
      node.runs[check] = run
      if (node.isValidating !== wasValidating) this.#tree.refresh(node)
    }
    const finish = (found: T, current: FieldNode[]): void => {
      for (const node of current) setRun(node, undefined)
      write(found, new Set(current))
    }
    if (!(result instanceof Promise)) return finish(result, nodes)
    for (const node of nodes) setRun(node, result)
    const isCurrent = (node: FieldNode): boolean => node.runs[check] === result
    void result.then((found) => this.#tree.act(() => finish(found, nodes.filter(isCurrent))))
  }
}
