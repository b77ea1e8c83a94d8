import { formatPath, readPath, type Path } from '../../values/path.js'
import type { KeyPath, ValueAt } from '../places/path-types.js'
import { readPlace, resolvePlace, type Selector } from '../places/resolve-place.js'
import { missingPlace, UNCHANGED, writePath } from '../places/write-path.js'
import { hasChild, kindOf, type Fields } from '../../values/containers.js'
import type { Recipe, Setter } from '../tree/draft-types.js'
import { editDraft, type Editor } from '../tree/edit-draft.js'
import { mergeFields } from '../tree/merge-fields.js'
import type { Tree } from '../tree/tree.js'
import { TruthError } from '../../values/truth-error.js'
import type { Change, Lens, Mergeable, Store, Update } from '../types.js'
import { nameAfter } from '../watching/check-skipped.js'
import { expectFunction } from '../../values/expect.js'
import { BaseReadable, type Feed } from './base-readable.js'

/** Finds a store's own place in a root state. */
type Locate = (root: unknown) => Path

/** The writing half of stores and lenses. A root store is the case whose path is empty. */
export class BaseStore<T> extends BaseReadable<T> implements Store<T> {
  readonly #tree: Tree<unknown>
  readonly #locate: Locate
  #root: object = this

  constructor(tree: Tree<unknown>, feed: Feed<T>, locate: Locate) {
    super(feed)
    this.#tree = tree
    this.#locate = locate
  }

  update(recipe: Recipe<T>): T
  update<V>(selector: (state: T) => V, setter: NoInfer<Setter<V>>): T
  update(partial: Mergeable<T>): T
  update(...args: unknown[]): T {
    const isRecipe = args.length < 2
    const editor = args[isRecipe ? 0 : 1]
    if (!isRecipe) expectFunction(editor, 'a setter', 'To store a value, use set.')
    return this.#write(isRecipe ? this.#locate : this.#within(args[0]), (value, path) => {
      try {
        const next =
          typeof editor === 'function'
            ? editDraft(value, editor as Editor, path, isRecipe)
            : mergeFields(value, editor, path)
        return Object.is(next, value) ? UNCHANGED : next
      } catch (error) {
        // An edit that expected an object has met a place that is gone.
        const isGone =
          value === undefined && (error instanceof TypeError || typeof editor === 'object')
        throw isGone ? missingPlace(path, path.length) : error
      }
    })
  }

  set<V>(selector: (state: T) => V, value: NoInfer<V>): T {
    return this.#write(this.#within(selector), () => value)
  }

  replace(value: T): T {
    return this.#write(this.#locate, () => value)
  }

  reset(): T {
    const initial = this.#tree.readInitial()
    const path = readPlace(initial, this.#locate) as Path | undefined
    const parent = path && readPath(initial, path.slice(0, -1))
    const kind = kindOf(parent)
    if (path?.length === 0 || (kind && hasChild(parent, path?.at(-1)))) {
      return this.replace(this.getInitialState())
    }
    // A key that was added later is taken away again; a list item is left for the user to remove.
    const here = this.#locate(this.#tree.read())
    if (!kind || kind === 'array') {
      throw new TruthError(
        'MISSING_PLACE',
        `cannot reset ${formatPath(here)}: the initial state has no such place. Use replace.`,
      )
    }
    const key = here.at(-1) as string
    const remove = (draft: unknown): unknown =>
      draft instanceof Map ? draft.delete(key) : delete (draft as Fields)[key]
    return this.#write(
      () => here.slice(0, -1),
      (container) => editDraft(container, remove, here, true),
    )
  }

  batch<R>(task: () => R, change?: Change): R {
    expectFunction(task, 'a batch')
    return this.#tree.commit(task, change)
  }

  storeFor<V>(selector: (state: T) => V): Lens<V, this>
  storeFor<const P extends readonly unknown[]>(path: KeyPath<T, P>): Lens<ValueAt<T, P>, this>
  storeFor(place: unknown): unknown {
    const path = Array.isArray(place) ? [...(place as Path)] : undefined
    const locate: Locate = path ? (root) => [...this.#locate(root), ...path] : this.#within(place)
    const read: Selector = (state) =>
      path ? readPath(state, path) : readPlace(state, place as Selector)
    if (process.env.NODE_ENV !== 'production' && !path) nameAfter(read, place as Selector)

    const feed: Feed<unknown> = {
      read: () => read(this.getState()),
      readInitial: () => read(this.getInitialState()),
      connect: (publish) => this.watch(read, publish, Object.is),
    }
    const lens = new BaseStore(this.#tree, feed, locate)
    lens.#root = this.#root
    return Object.assign(lens, { parent: this, root: this.#root })
  }

  updaterFor<V>(selector: (state: T) => V): Update<V>
  updaterFor<const P extends readonly unknown[]>(path: KeyPath<T, P>): Update<ValueAt<T, P>>
  updaterFor(place: unknown): unknown {
    return this.storeFor(place as Selector).update
  }

  #within(selector: unknown): Locate {
    expectFunction(selector, 'a selector', 'Name the place as s => s.key.')
    return (root) => {
      const path = this.#locate(root)
      return [...path, ...resolvePlace(readPath(root, path), selector as Selector)]
    }
  }

  #write(locate: Locate, edit: (value: unknown, path: Path) => unknown): T {
    this.#tree.write((root) => {
      const path = locate(root)
      const next = writePath(root, path, (value) => edit(value, path))
      return next === UNCHANGED ? root : next
    })
    return this.getState()
  }
}
