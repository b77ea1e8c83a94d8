import { TruthError, type Store } from '../../core/index.js'
import { formatPath, type Path } from '../../values/path.js'
import { childOf, hasChild, keysOf, kindOf, type Kind } from '../../values/containers.js'
import { labelOf } from '../model-paths.js'

const FEWEST_TO_PRUNE = 64

/** The path of the container that one view shows. It is updated when, say, `view.rows.sort()` moves that container. */
export class Spot {
  readonly kind: Kind
  view: object | undefined
  readonly #store: Store<unknown>
  readonly #parent: Spot | undefined
  #key: unknown
  #children = new Map<unknown, Spot>()
  #pruneAt = FEWEST_TO_PRUNE
  /** Its last value, once a view has taken it out of the tree. */
  #removed: unknown

  constructor(store: Store<unknown>, kind: Kind, parent?: Spot, key?: unknown) {
    this.#store = store
    this.kind = kind
    this.#parent = parent
    this.#key = key
  }

  /** The container, or `undefined` if the place holds no such thing now. */
  read(): object | undefined {
    const value =
      this.#removed ?? (this.#parent ? childOf(this.#parent.read(), this.#key) : this.#store.state)
    return kindOf(value) === this.kind ? (value as object) : undefined
  }

  child(key: unknown, kind: Kind): Spot {
    const known = this.#children.get(key)
    if (known?.kind === kind) return known
    if (this.#children.size >= this.#pruneAt) this.#prune()
    const child = new Spot(this.#store, kind, this, key)
    this.#children.set(key, child)
    return child
  }

  /** Runs `task` on this container's lens as one commit, labelled with the container's path and then `deed`. */
  write<R>(deed: Path, args: unknown[], task: (lens: Store<unknown>, container: object) => R): R {
    const path = this.#path()
    const before = this.read()
    if (!before || this.#isRemoved()) {
      throw new TruthError(
        'MISSING_PLACE',
        `cannot write through the view of ${formatPath(path)}: it was removed or replaced. Read it from its parent again.`,
      )
    }
    // In a batch, so that listeners find the child views where they belong.
    const label = labelOf(this.#store, ...path, ...deed)
    return this.#store.batch(() => task(this.#store.storeFor(path), before), { label, args })
  }

  /** Marks the view of the child at `key` as removed, if that child is no longer the one in `before`. */
  release(before: object, key: unknown): void {
    const child = this.#children.get(key)
    const value = childOf(before, key)
    if (!child || value === childOf(this.read(), key)) return
    child.#removed = value
    this.#children.delete(key)
  }

  /** After a method such as `splice` has run on `before`, points each child's view to where its item is now. */
  follow(before: object): void {
    if (this.kind !== 'array') {
      for (const key of this.#children.keys()) this.release(before, key)
      return
    }
    if (this.#children.size === 0) return
    const after = this.read()
    const indexes = new Map(keysOf(after).map((index) => [childOf(after, index), `${index}`]))
    const children = this.#children
    this.#children = new Map()
    for (const [key, child] of children) {
      const item = childOf(before, key)
      const index = childOf(after, key) === item ? key : indexes.get(item)
      if (index === undefined || this.#children.has(index)) child.#removed = item
      else this.#children.set((child.#key = index), child)
    }
  }

  #path(): Path {
    return this.#parent ? [...this.#parent.#path(), this.#key] : []
  }

  #isRemoved(): boolean {
    return this.#removed !== undefined || (!!this.#parent && this.#parent.#isRemoved())
  }

  /** Forgets the keys that other updates have deleted, which would otherwise pile up. */
  #prune(): void {
    const container = this.read()
    for (const key of this.#children.keys()) {
      if (!hasChild(container, key)) this.#children.delete(key)
    }
    this.#pruneAt = Math.max(FEWEST_TO_PRUNE, this.#children.size * 2)
  }
}
