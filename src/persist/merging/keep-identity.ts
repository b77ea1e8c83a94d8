import { encode } from '../../values/codec/codec.js'
import { MOST_LEVELS } from '../../values/codec/depth.js'
import { childOf, hasChild, isObject, keysOf, kindOf } from '../../values/containers.js'
import { buildLike } from '../../values/build.js'
import { idOf } from '../../values/row-id.js'

/** Whether two values would be saved as the same, the order of an object's keys aside. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(keepIdentity(a, b), b)
}

/** `next`, in which every branch that equals its counterpart in `old` is that counterpart. */
export function keepIdentity(next: unknown, old: unknown): unknown {
  // A branch may appear in many places; each pairing is worked out once.
  const done = new Map<object, [old: object, result: unknown]>()

  function visit(next: unknown, old: unknown, depth: number): unknown {
    if (!isObject(next) || !isObject(old) || next === old) return next
    const kind = kindOf(next)
    if (kind !== kindOf(old) || depth > MOST_LEVELS) return next
    if (!kind) return isSameOpaque(next, old) ? old : next

    const known = done.get(next)
    if (known?.[0] === old) return known[1]
    const pairing: [object, unknown] = [old, next]
    done.set(next, pairing)
    const visitKind = kind === 'object' ? visitFields : kind === 'array' ? visitItems : visitEntries
    return (pairing[1] = visitKind(next as never, old as never, depth + 1))
  }

  function visitFields(next: object, old: object, depth: number): unknown {
    const keys = keysOf(next)
    let isOld = keys.length === keysOf(old).length
    let isNext = true
    const entries = keys.map((key): [unknown, unknown] => {
      const [fresh, before] = [childOf(next, key), childOf(old, key)]
      const child = visit(fresh, before, depth)
      isOld &&= Object.is(child, before) && (before !== undefined || hasChild(old, key))
      isNext &&= Object.is(child, fresh)
      return [key, child]
    })
    return isOld ? old : isNext ? next : buildLike(next, entries)
  }

  function visitItems(next: unknown[], old: unknown[], depth: number): unknown {
    const shift = old.length - next.length
    let byId: Map<unknown, unknown> | undefined
    let [isOld, isNext, count] = [shift === 0, true, 0]

    const items = next.map((item, at) => {
      let before = old[at]
      const id = item === before ? undefined : idOf(item)
      if (id !== undefined && id !== idOf(before)) {
        byId ??= new Map(Object.values(old).map((each) => [idOf(each), each]))
        before = byId.get(id)
      }
      let child = visit(item, before, depth)
      // Without ids, an item after an insertion or a removal is found by counting from the end.
      if (shift !== 0 && id === undefined && child !== before) {
        const moved = old[at + shift]
        if (visit(item, moved, depth) === moved) child = moved
      }
      isOld &&= Object.is(child, old[at]) && at in old
      isNext &&= Object.is(child, item)
      count++
      return child
    })
    const hasSameHoles = count === old.length || count === Object.keys(old).length
    return isOld && hasSameHoles ? old : isNext ? next : items
  }

  /** In a Map or a Set the order counts, and a key that is an object is paired by position. */
  function visitEntries(next: Set<unknown>, old: Set<unknown>, depth: number): unknown {
    const oldKeys = keysOf(old)
    let isOld = next.size === old.size
    const entries = [...next.entries()].map(([fresh, value], at): [unknown, unknown] => {
      const twin = old.has(fresh) ? fresh : visit(fresh, oldKeys[at], depth)
      const key = next.has(twin) ? fresh : twin
      const before = childOf(old, key)
      const child = next instanceof Set ? key : visit(value, before, depth)
      isOld &&= Object.is(key, oldKeys[at]) && Object.is(child, before)
      return [key, child]
    })
    return isOld ? old : buildLike(next, entries)
  }

  return visit(next, old, 0)
}

function isSameOpaque(a: object, b: object): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  try {
    return encode(a) === encode(b)
  } catch {
    return false
  }
}
