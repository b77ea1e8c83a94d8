// Errors that are read at a wrong path never show, and nothing else would say why.
import { childOf, hasChild, keysOf, kindOf } from '../values/containers.js'
import type { Engine } from './engine.js'
import type { FieldNode } from './fields/field-node.js'
import type { AnyPath } from './path-types.js'
import { ANY_DEPTH, ANY_KEY, parsePattern, type Pattern } from './paths.js'

/** `maybe` is for a path into a group or row that is not there yet, whose fields nobody knows. */
type Verdict = 'yes' | 'maybe' | 'no'

const warnedOf = /* @__PURE__ */ new WeakMap<Engine, Set<string>>()

/** For the paths of an `ErrorMessage`. */
export function warnOfUnknownPaths(engine: Engine, paths: readonly AnyPath[]): void {
  for (const path of paths) {
    if (isSeveralPaths(engine, path)) {
      warn(engine, path, 'An array is the keys of one path. For several, use the prop paths.')
    } else if (namesField(engine, path) === 'no') {
      warn(
        engine,
        path,
        'Check its spelling, or add an optional field to initialValues as undefined.',
      )
    }
  }
}

/** For `form.errors`, which may be called before an optional field's input has mounted. */
export function warnOfPathsInOneArray(engine: Engine, path: AnyPath): void {
  if (!isSeveralPaths(engine, path)) return
  warn(engine, path, 'An array is the keys of one path. Pass several as separate arguments.')
}

function warn(engine: Engine, path: AnyPath, fix: string): void {
  const message = `truth-store: the form has no field ${JSON.stringify(path)}, so no error will show for it. ${fix}`
  const messages = warnedOf.get(engine) ?? new Set()
  if (!messages.has(message)) console.warn(message)
  warnedOf.set(engine, messages.add(message))
}

/** Whether an array names no field as a whole, while each of its items does. */
function isSeveralPaths(engine: Engine, path: AnyPath): boolean {
  if (typeof path === 'string' || namesField(engine, path) === 'yes') return false
  const verdicts = path.map((item) => namesField(engine, String(item)))
  return !verdicts.includes('no')
}

/** A field is known by its value, its input, its error, or its entry in `rules` or `fields`. */
function namesField({ tree, book }: Engine, path: AnyPath): Verdict {
  const pattern = parsePattern(path)
  const listed = Object.keys({ ...book.options.rules, ...book.options.fields }).map(parsePattern)
  if (listed.some((entry) => leadsTo(pattern, entry))) return 'yes'
  const states = [tree.sync().values, tree.store.getInitialState()]
  return bestOf(states.map((values) => follow(pattern, values, tree.root)))
}

/** Whether `pattern` names the field that `entry` does, or a group around it. */
function leadsTo([step, ...rest]: Pattern, [listed, ...listedRest]: Pattern): boolean {
  if (step === undefined || step === ANY_DEPTH) return true
  // A rule for `pets.*.age` is no sign that `pets.age` is a field.
  const isRow = listed === ANY_KEY && (rest.length > 0 || listedRest.length === 0)
  const fits = step === listed || step === ANY_KEY || isRow
  return listed !== undefined && fits && leadsTo(rest, listedRest)
}

function follow([step, ...rest]: Pattern, value: unknown, node: FieldNode | undefined): Verdict {
  if (step === undefined || step === ANY_DEPTH) return 'yes'
  const isGroup = kindOf(value) === 'object' || Array.isArray(value)
  if (step === ANY_KEY) {
    const keys = isGroup ? keysOf(value) : []
    if (keys.length === 0) return isGroup || value == null ? 'maybe' : 'no'
    return bestOf(keys.map((key) => follow([String(key), ...rest], value, node)))
  }
  const child = node?.children?.get(step)
  if (child || (isGroup && hasChild(value, step))) return follow(rest, childOf(value, step), child)
  return value == null || (Array.isArray(value) && /^\d+$/.test(step)) ? 'maybe' : 'no'
}

function bestOf(verdicts: Verdict[]): Verdict {
  return verdicts.includes('yes') ? 'yes' : verdicts.includes('maybe') ? 'maybe' : 'no'
}
