import { isDraft, isModified } from 'immer'
import { original } from '../drafts.js'
import { warnOfDraftMembers } from '../edit-checks.js'
import { isStoresDraft } from './records.js'

type AnySet = Set<unknown>
export type Operation = (this: unknown, other: unknown) => unknown

/**
 * Runs a method such as `union`. A row that is in two Sets has a different draft in each, so the
 * originals are compared. The result holds those too, except for a row that the recipe has edited.
 * Immer's own result holds drafts, with which `s.a.union(s.b).difference(s.c)` would remove no row.
 */
export function operate(method: Operation, draft: unknown, other: unknown): unknown {
  const edited = new Map<unknown, unknown>()
  function originalsOf(set: unknown): unknown {
    if (!(set instanceof Set)) return set
    const members = membersOf(set)
    for (const member of members) if (isModified(member)) edited.set(original(member), member)
    return new Set(members.map(original))
  }
  const operand = originalsOf(other)
  const result = method.call(originalsOf(draft), operand)
  return result instanceof Set ? new Set([...result].map((one) => edited.get(one) ?? one)) : result
}

/** The Set drafts that a recipe has looped over, so that it may hold drafts of their members. */
const opened = new WeakSet<AnySet>()

/** Reads a Set's members for our own use, which does not count as the recipe's loop. */
function membersOf(set: AnySet): unknown[] {
  const wasOpened = opened.has(set)
  const members = [...set]
  if (!wasOpened) opened.delete(set)
  return members
}

/**
 * `visible.intersection(s.rows)` calls `s.rows.keys()`, whose drafts would match no row in `visible`. It
 * must get the originals, while a loop over `keys()` must get drafts to edit. Only the former first reads
 * `has` without calling it, as the language prescribes for every Set operation.
 */
export function serveAsArgument(prototype: AnySet): void {
  const { has, keys, values } = prototype
  /** The draft whose `has` was just read and not called. */
  let argument: AnySet | undefined

  function callHas(this: AnySet, member: unknown): boolean {
    argument = undefined
    return has.call(this, member)
  }
  function originalKeys(this: AnySet): Iterator<unknown> {
    const members = membersOf(this)
    if (!opened.has(this)) return members.map(original).values()
    // The other Set may have been built of these very drafts, and we cannot see it.
    if (process.env.NODE_ENV !== 'production' && members.some(isDraft)) warnOfDraftMembers()
    return members.values()
  }

  prototype.values = function (this: AnySet) {
    opened.add(this)
    return values.call(this)
  }
  Object.defineProperties(prototype, {
    has: {
      get(this: AnySet) {
        // eslint-disable-next-line @typescript-eslint/no-this-alias -- `keys` compares it with its own
        argument = this
        return callHas
      },
    },
    keys: {
      get(this: AnySet) {
        const isArgument = argument === this && isStoresDraft(this)
        argument = undefined
        return isArgument ? originalKeys : keys
      },
    },
  })
}
