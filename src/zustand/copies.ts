import { emptyLike, putChild } from '../values/build.js'
import { childOf, isObject, kindOf, opaque, type Fields } from '../values/containers.js'
import {
  containerLike,
  contentsOf,
  DEEPEST,
  rebuilt,
  sharedKind,
  walkedKind,
} from '../values/diff/contents.js'
import { isSparse } from '../values/diff/sparse.js'
import { idOf } from '../values/row-id.js'
import { hasGetter, isAttachedRef, isReadable } from './uncopyable.js'

/** A container of the app's, and what stands for it in the store. */
interface Pair {
  readonly own: object
  /** Whether `own` is a plain object. */
  readonly hasFields: boolean
  /** What `own` held at the last look. It is unset while that look is still inside `own`. */
  copy: object | undefined
  look: number
  /** One entry for each child of `copy`. Finding a row's pair here is far quicker than in a WeakMap. */
  children: (Pair | undefined)[]
  /** Whether the app has frozen `own` all the way down, so that it needs no further look. */
  isFixed: boolean
}

/**
 * Copies the app's data for a store, which freezes what it gets, and the store's data for the app.
 * Each container is paired with its copy, so both keep their identity wherever they move.
 * What cannot be copied, such as data that holds itself, is marked `opaque` and shared.
 */
export class Copies {
  readonly #byOwn = new WeakMap<object, Pair>()
  readonly #byCopy = new WeakMap<object, Pair>()
  #look = 0

  /** Call it whenever the app may have run. Within one look, each container is read once. */
  beginLook(): void {
    this.#look++
  }

  /** A copy of `own` as it is now. Branches that equal their last copy, or else `before`, are those. */
  forStore(own: unknown, before: unknown, depth = 0): unknown {
    if (!isObject(own)) return own
    const pair = this.#byOwn.get(own)
    if (pair) return this.#refresh(pair, before, depth)
    if (!isReadable(own)) return this.#link(this.#pair(own, false), opaque({}), [], true)
    const kind = kindOf(own)
    // Unless it is marked, a store would take a Map from another realm for its own, and freeze it.
    if (!kind) return Symbol.iterator in own ? opaque(own) : own
    if (kind === 'object' && hasGetter(own)) return opaque(own)
    return this.#refresh(this.#pair(own, kind === 'object'), before, depth)
  }

  /** Writable data that equals `copy`, made of the app's own containers where they still hold the same. */
  forApp(copy: unknown, depth = 0): unknown {
    if (!isObject(copy)) return copy
    const known = this.#byCopy.get(copy)
    const now = known && this.#refresh(known, undefined, depth)
    if (known && (now === copy || now === known.own)) return known.own
    const kind = walkedKind(copy)
    if (!kind || depth > DEEPEST) return copy

    const { keys, values } = contentsOf(copy)
    const pair = this.#pair(emptyLike(copy), kind === 'object')
    pair.look = this.#look
    this.#link(pair, copy, Array<undefined>(values.length), false)
    for (let at = 0; at < values.length; at++) {
      putChild(pair.own, keys ? keys[at] : at, this.forApp(values[at], depth + 1))
    }
    return pair.own
  }

  #pair(own: object, hasFields: boolean): Pair {
    const pair = { own, hasFields, copy: undefined, look: 0, children: [], isFixed: false }
    this.#byOwn.set(own, pair)
    return pair
  }

  #link(pair: Pair, copy: object, children: Pair['children'], isFixed: boolean): object {
    // A copy stands for one container, or a write could leave the app with one where it had two.
    const rival = this.#byCopy.get(copy)
    if (rival?.copy === copy) Object.assign(rival, { copy: undefined, isFixed: false })
    this.#byCopy.set(copy, Object.assign(pair, { copy, children, isFixed }))
    return copy
  }

  #refresh(pair: Pair, before: unknown, depth: number): unknown {
    const { own, copy: last } = pair
    if (pair.look === this.#look) return last ?? opaque(own)
    pair.look = this.#look
    if (pair.isFixed) return last
    pair.copy = undefined
    if (depth > DEEPEST) return opaque(own)
    if (last && this.#isAsBefore(pair, last as Fields, depth + 1)) return (pair.copy = last)
    if (!kindOf(own) || isSparse(own) || isAttachedRef(own)) return opaque(own)
    return this.#copyChildren(pair, last, before, depth + 1)
  }

  /** The quick way through a row that has not changed: it allocates nothing. */
  #isAsBefore({ own, hasFields, children }: Pair, copy: Fields, depth: number): boolean {
    // An object that has been frozen since takes the long way once, and is then fixed.
    if (!hasFields || !Object.isExtensible(own)) return false
    let count = 0
    for (const key in own) {
      const child = (own as Fields)[key]
      const before = copy[key]
      if (child !== before && !Object.is(this.forStore(child, before, depth), before)) return false
      if (before === undefined && !(key in copy)) return false
      count++
    }
    return count === children.length
  }

  #copyChildren(pair: Pair, last: object | undefined, before: unknown, depth: number): object {
    const { own } = pair
    const model = last ?? (sharedKind(own, before) && (before as object))
    const former = model && this.#byCopy.get(model)
    const { keys, values: items } = contentsOf(own)
    const isKeyed = keys && !(own instanceof Set)
    const findRow = rowFinder(model)
    const values = [...items]
    const children = Array<Pair | undefined>(values.length)
    let canReuse = model && (last || former?.look !== this.#look)
    let isFixed = Object.isFrozen(own)

    for (let at = 0; at < values.length; at++) {
      const child = values[at]
      if (!isObject(child)) continue
      let known = former?.children[at]
      if (known?.own !== child) known = this.#byOwn.get(child)
      if (known?.copy) values[at] = this.#refresh(known, undefined, depth)
      else {
        const old = isKeyed ? childOf(model, keys[at]) : findRow(child, at)
        values[at] = this.forStore(child, old, depth)
        known = this.#byOwn.get(child)
        canReuse &&= values[at] === old
      }
      children[at] = known
      isFixed &&= known?.isFixed || !kindOf(child)
    }
    // One of its children holds it.
    if (!kindOf(own)) return own

    const contents = { keys: own instanceof Set ? values : keys, values }
    const copy = canReuse ? rebuilt(model, contents) : containerLike(own, contents)
    return this.#link(pair, copy as object, children, isFixed)
  }
}

/** Finds a row's counterpart in a list or Set: by its id if it has one, and else by its place. */
function rowFinder(list: unknown): (row: unknown, at: number) => unknown {
  let rows: readonly unknown[] | undefined
  let byId: Map<unknown, unknown> | undefined
  return (row, at) => {
    rows ??= list ? contentsOf(list).values : []
    const id = isReadable(row) ? idOf(row) : undefined
    if (id === undefined || id === idOf(rows[at])) return rows[at]
    return (byId ??= new Map(rows.map((old) => [idOf(old), old]))).get(id)
  }
}
