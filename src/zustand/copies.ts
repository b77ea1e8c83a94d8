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
  /** What `own` held at the last look. It is unset while that look is still inside `own`. */
  copy: object | undefined
  look: number
  /** How many children `copy` has. */
  size: number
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
    let pair = this.#byOwn.get(own)
    if (pair?.isFixed) return pair.copy
    if (!pair && !isReadable(own)) return this.#standIn(own)
    const kind = kindOf(own)
    // Unless it is marked, a store would take a Map from another realm for its own, and freeze it.
    if (!kind) return Symbol.iterator in own ? opaque(own) : own
    if (pair?.look === this.#look) return pair.copy ?? opaque(own)
    const isUnfit = kind === 'object' ? !pair && hasGetter(own) : isSparse(own)
    if (isUnfit || depth > DEEPEST) return opaque(own)

    const last = pair?.copy
    pair ??= this.#pair(own)
    pair.look = this.#look
    pair.copy = undefined
    const isSame = last && kind === 'object' && this.#hasFieldsOf(pair, last, depth + 1)
    const copy = isSame ? last : this.#copyChildren(pair, last, before, depth + 1)
    if (!copy) return own
    pair.copy = copy
    pair.isFixed = Object.isFrozen(own) && contentsOf(own).values.every(this.#isFixed)
    return copy
  }

  /** Writable data that equals `copy`, made of the app's own containers where they still hold the same. */
  forApp(copy: unknown, depth = 0): unknown {
    if (!isObject(copy)) return copy
    const own = this.#byCopy.get(copy)?.own
    const now = own && this.forStore(own, undefined, depth)
    if (own && (now === copy || now === own)) return own
    if (!walkedKind(copy) || depth > DEEPEST) return copy

    const { keys, values } = contentsOf(copy)
    const pair = Object.assign(this.#pair(emptyLike(copy)), { copy, size: values.length })
    this.#byCopy.set(copy, pair)
    for (let at = 0; at < values.length; at++) {
      putChild(pair.own, keys ? keys[at] : at, this.forApp(values[at], depth + 1))
    }
    return pair.own
  }

  #pair(own: object): Pair {
    const pair = { own, copy: undefined, look: this.#look, size: 0, isFixed: false }
    this.#byOwn.set(own, pair)
    return pair
  }

  #standIn(own: object): object {
    const pair = Object.assign(this.#pair(own), { copy: opaque({}), isFixed: true })
    this.#byCopy.set(pair.copy, pair)
    return pair.copy
  }

  readonly #isFixed = (own: unknown): boolean | undefined =>
    this.#byOwn.get(own as object)?.isFixed || !kindOf(own)

  /** The quick way through a row that has not changed: it allocates nothing. */
  #hasFieldsOf({ own, size }: Pair, copy: object, depth: number): boolean {
    for (const key in own) {
      const before = (copy as Fields)[key]
      if (!Object.is(this.forStore((own as Fields)[key], before, depth), before)) return false
      if (before === undefined && !(key in copy)) return false
      size--
    }
    return size === 0 && kindOf(own) !== undefined
  }

  /** Gives nothing if `own` turns out to be opaque. */
  #copyChildren(pair: Pair, last: unknown, before: unknown, depth: number): object | undefined {
    const { own } = pair
    if (!kindOf(own) || isAttachedRef(own)) return void opaque(own)
    const model = last ?? (sharedKind(own, before) && before)
    const { keys, values: children } = contentsOf(own)
    const findRow = keys && !(own instanceof Set) ? undefined : rowFinder(model)
    const values = [...children].map((child, at) => {
      if (!isObject(child) || this.#byOwn.has(child)) return this.forStore(child, undefined, depth)
      return this.forStore(child, findRow ? findRow(child, at) : childOf(model, keys![at]), depth)
    })
    if (!kindOf(own)) return undefined

    const contents = { keys: own instanceof Set ? values : keys, values }
    const canReuse = model && (last || this.#byCopy.get(model)?.look !== this.#look)
    const copy = (canReuse ? rebuilt(model, contents) : containerLike(own, contents)) as object
    // A copy stands for one container, or a write could leave the app with one where it had two.
    const rival = this.#byCopy.get(copy)
    if (rival !== pair && rival?.copy === copy) this.#byOwn.delete(rival.own)
    this.#byCopy.set(copy, pair)
    pair.size = values.length
    return copy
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
