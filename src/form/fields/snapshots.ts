import { readPath } from '../../values/path.js'
import { childOf, keysOf, kindOf } from '../../values/containers.js'
import { joinPath, type Keys } from '../paths.js'
import type { FieldError, FieldState, FormStatus } from '../types.js'
import { sameValue } from '../values/same-value.js'
import { NONE, type FieldNode, type Summary } from './field-node.js'

/** A form at one moment: now, or before anything happened, which is what hydration renders. */
export interface Moment {
  readonly root: FieldNode
  readonly values: unknown
  readonly baseline: unknown
  readonly submitting: boolean
  readonly submitCount: number
  labelOf(node: FieldNode): string | undefined
}

const BLANK: Summary = { errors: NONE, touched: false, validating: false }

function ownErrors(moment: Moment, node: FieldNode): FieldError[] {
  const { rules = [], whole = [], server = [] } = node.problems
  // Unreadable text leaves the value blank, which a schema would complain of too.
  const isUnreadable = rules[0] && rules[0].name === node.typed?.problem
  const problems = [...rules, ...(isUnreadable ? [] : whole), ...server]
  if (problems.length === 0) return []
  const [path, label] = [joinPath(node.keys), moment.labelOf(node)]
  return problems.map((problem) => ({ ...problem, path, ...(label !== undefined && { label }) }))
}

/** Puts fields in the order of the values, whichever of them went wrong first. */
export function inOrder(nodes: FieldNode[], value: unknown): FieldNode[] {
  if (nodes.length < 2 || !kindOf(value)) return nodes
  const ranks = new Map(keysOf(value).map((key, rank) => [String(key), rank]))
  const rankOf = (node: FieldNode): number => ranks.get(node.key) ?? ranks.size
  return nodes.sort((a, b) => rankOf(a) - rankOf(b))
}

export function summarise(moment: Moment, node: FieldNode | undefined): Summary {
  return node
    ? (node.summary ?? summariseAt(moment, node, readPath(moment.values, node.keys)))
    : BLANK
}

function summariseAt(moment: Moment, node: FieldNode, value: unknown): Summary {
  let [touched, validating] = [node.isTouched, node.isValidating]
  const invalid: FieldNode[] = []
  node.children?.forEach((child) => {
    const summary = child.summary ?? summariseAt(moment, child, childOf(value, child.key))
    touched ||= summary.touched
    validating ||= summary.validating
    if (summary.errors.length > 0) invalid.push(child)
  })
  const beneath = inOrder(invalid, value).flatMap((child) => summarise(moment, child).errors)
  const errors = [...ownErrors(moment, node), ...beneath]
  node.errors = sameValue(errors, node.errors) ? node.errors : Object.freeze(errors)
  return (node.summary = { errors: node.errors, touched, validating })
}

export function fieldState(moment: Moment, keys: Keys): FieldState<unknown> {
  const { errors, touched, validating } = summarise(moment, moment.root.find(keys))
  const value = readPath(moment.values, keys)
  const pristine = sameValue(value, readPath(moment.baseline, keys))
  const valid = errors.length === 0
  return {
    value,
    valid,
    invalid: !valid,
    touched,
    untouched: !touched,
    dirty: !pristine,
    pristine,
    validating,
    errors,
  }
}

export function formStatus(moment: Moment): FormStatus {
  const { value: _value, ...flags } = fieldState(moment, [])
  const { submitting, submitCount } = moment
  const [first] = flags.errors
  const formError = first?.path === '' ? first.message : undefined
  return { ...flags, submitting, submitCount, formError }
}
