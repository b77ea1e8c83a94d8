import type { StandardSchemaV1 } from '@standard-schema/spec'
import { readPath } from '../../values/path.js'
import { childOf, isObject, kindOf } from '../../values/containers.js'
import type { FieldNode, Problem } from '../fields/field-node.js'
import { joinPath, parsePath, type Keys } from '../paths.js'
import type { Errors } from '../types.js'
import { refuseArgument } from '../../values/expect.js'
import { isThenable } from '../../values/promises.js'
import type { AnyOptions, Rulebook } from './rulebook.js'
import type { Message, Rule, Verdict } from './rule.js'

/** Checks stay synchronous unless one of their parts is not. */
export type Eventually<T> = T | Promise<T>

export interface Issue {
  readonly keys: Keys
  readonly problem: Problem
}

interface Findings {
  issues: Issue[]
  output?: unknown
  /** Present if the schema or `validate` threw. */
  failure?: { cause: unknown }
}

const FALLBACKS = {
  number: 'Enter a number.',
  ambiguousNumber: 'This could mean two numbers. Check the decimal and thousands separators.',
  failed: 'This could not be checked. Try again.',
}

/** Runs a task that may be async or throw, and goes on as soon as it can. */
function attempt<T, R>(
  task: () => T | PromiseLike<T>,
  onResult: (result: T) => Eventually<R>,
  onError: (cause: unknown) => R,
): Eventually<R> {
  try {
    const result = task()
    return isThenable(result)
      ? Promise.resolve(result).then(onResult).catch(onError)
      : onResult(result as T)
  } catch (cause) {
    return onError(cause)
  }
}

function describe(
  book: Rulebook,
  node: FieldNode,
  value: unknown,
  { name, message, fallback, limit }: Rule['info'],
): Problem {
  const text =
    message ?? (childOf(book.options.defaults?.messages, name) as Message | undefined) ?? fallback
  if (typeof text !== 'function') return { name, message: text }
  const label = book.setting(node, 'label')
  return { name, message: text({ value, path: joinPath(node.keys), label, limit }) }
}

export function failedCheck(book: Rulebook, node: FieldNode, cause: unknown): Problem {
  return {
    ...describe(book, node, undefined, { name: 'failed', fallback: FALLBACKS.failed }),
    cause,
  }
}

export function checkRules(
  book: Rulebook,
  node: FieldNode,
  rules: Rule[],
  values: unknown,
): Eventually<Problem[]> {
  const { keys, typed } = node
  if (typed?.problem) {
    const name = typed.problem
    return [describe(book, node, typed.text, { name, fallback: FALLBACKS[name] })]
  }
  const problems: Problem[] = []
  if (rules.length === 0) return problems
  const value = readPath(values, keys)
  const context = { values, path: joinPath(keys) }

  const checkFrom = (index: number): Eventually<Problem[]> => {
    const rule = rules[index]
    if (!rule) return problems
    if (rule.info.isCostly && problems.length > 0) return checkFrom(index + 1)
    return attempt<Verdict, Problem[]>(
      () => rule(value, context),
      (verdict) => {
        if (verdict === false) problems.push(describe(book, node, value, rule.info))
        if (verdict && verdict !== true)
          problems.push({ name: rule.info.name, message: String(verdict) })
        return checkFrom(index + 1)
      },
      (cause) => [...problems, failedCheck(book, node, cause)],
    )
  }
  return checkFrom(0)
}

function refuseErrors(what: string): never {
  refuseArgument(
    `${what}. Give messages by dotted path, as in { 'address.city': 'Unknown city' }, or a Standard Schema's issues.`,
  )
}

function keysOfIssue({ path }: StandardSchemaV1.Issue): Keys {
  return Array.from(path ?? [], (step) => String(isObject(step) ? step.key : step))
}

function messagesByPath(issues: readonly StandardSchemaV1.Issue[]): Map<string, string[]> {
  const messages = new Map<string, string[]>()
  for (const [index, issue] of issues.entries()) {
    if (typeof issue?.message !== 'string' || !Array.isArray(issue.path ?? []))
      refuseErrors(`issue ${index} needs a message, and its path must be an array of keys`)
    const path = joinPath(keysOfIssue(issue))
    messages.set(path, [...(messages.get(path) ?? []), issue.message])
  }
  return messages
}

/** Each path that is named, with its problems. One with none is listed too. */
export function readErrors(errors: Errors, name: string): [Keys, Problem[]][] {
  if (!Array.isArray(errors) && kindOf(errors) !== 'object')
    refuseErrors('errors must be a plain object or an array')
  const entries = Array.isArray(errors) ? [...messagesByPath(errors)] : Object.entries(errors)
  return entries.map(([path, given]) => {
    const messages = [given ?? []].flat() as string[]
    if (messages.some((text) => typeof text !== 'string'))
      refuseErrors(`the error of "${path}" is no text`)
    return [parsePath(path), messages.filter(Boolean).map((message) => ({ name, message }))]
  })
}

function parse({ schema: given }: AnyOptions, values: unknown): Eventually<Findings> {
  if (!given) return { issues: [], output: values }
  // Some libraries' schemas are functions themselves.
  const schemaOf = (): StandardSchemaV1 => ('~standard' in given ? given : given(values))
  return attempt<StandardSchemaV1.Result<unknown>, Findings>(
    () => schemaOf()['~standard'].validate(values),
    (result) => {
      if (!result.issues) return { issues: [], output: result.value }
      const issues = result.issues.map((issue) => ({
        keys: keysOfIssue(issue),
        problem: { name: 'schema', message: issue.message },
      }))
      return issues.length > 0 ? { issues } : { issues, failure: { cause: result } }
    },
    (cause) => ({ issues: [], failure: { cause } }),
  )
}

/** Runs the schema, and then `validate`. */
export function checkWhole(options: AnyOptions, values: unknown): Eventually<Findings> {
  const addValidate = (found: Findings): Eventually<Findings> =>
    attempt<Errors | void, Findings>(
      () => options.validate?.(values),
      (errors) => {
        const issues = readErrors(errors ?? {}, 'validate').flatMap(([keys, problems]) =>
          problems.map((problem) => ({ keys, problem })),
        )
        return { ...found, issues: [...found.issues, ...issues] }
      },
      (cause) => ({ ...found, failure: { cause } }),
    )
  const parsed = parse(options, values)
  return parsed instanceof Promise ? parsed.then(addValidate) : addValidate(parsed)
}
