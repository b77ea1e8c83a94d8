import { expectFunction } from '../../values/expect.js'
import { readPath, type Path } from '../../values/path.js'
import type { KeyPath, ValueAt } from '../places/path-types.js'
import { readPlace, resolvePlace } from '../places/resolve-place.js'
import type { Selector } from '../places/stand-in.js'
import { noteSources } from '../watching/check-outside-reads.js'
import { nameAfter } from '../watching/selector-warnings.js'
import type { Recipe, Setter } from '../writing/draft-types.js'
import { editDraft, type Editor } from '../writing/edit-draft.js'
import { explainDeadDraft } from '../writing/immer/dead-drafts.js'
import { mergeFields } from '../writing/merge-fields.js'
import { hasPlace, removeAdded } from '../writing/remove-added.js'
import { missingPlace, UNCHANGED, type Edit } from '../writing/write-path.js'
import { BaseReadable, type Feed } from './base-readable.js'
import { holdListeners } from './commit-queue.js'
import type { Part, Tree } from './tree.js'
import type { Change, Lens, Mergeable, Store, Update } from './types.js'

/** Finds a store's own place in a root state. */
type Locate = (root: unknown) => Path

/** Where a store or lens stands in its tree. */
export interface Site {
  readonly tree: Tree<unknown>
  readonly root: Store<unknown>
  readonly locate: Locate
  readonly read: Part
}

/** A store has its site under this key, where add-ons find it through a Proxy or a spread too. */
export const SITE = /* @__PURE__ */ Symbol.for('truth-store.site')

/** The writing half of stores and lenses. A root store is the case whose path is empty. */
export class BaseStore<T> extends BaseReadable<T> implements Store<T> {
  readonly #tree: Tree<unknown>
  readonly #locate: Locate
  readonly #site: Site

  constructor(feed: Feed<T>, { tree, root, locate, read }: Omit<Site, 'root'> & Partial<Site>) {
    super(feed)
    this.#tree = tree
    this.#locate = locate
    // Frozen, so that Vue does not wrap it.
    this.#site = Object.freeze({ tree, root: root ?? (this as Store<unknown>), locate, read })
    Object.assign(this, { [SITE]: this.#site })
  }

  update(recipe: Recipe<T>): T
  update(recipe: Recipe<T> | ((draft: T) => ReturnType<Recipe<T>>)): T
  update<V>(selector: (state: T) => V, setter: NoInfer<Setter<V>>): T
  update(partial: Mergeable<T>): T
  update(...args: unknown[]): T {
    const isRecipe = args.length < 2
    const editor = args[isRecipe ? 0 : 1]
    if (process.env.NODE_ENV !== 'production' && !isRecipe) {
      expectFunction(editor, 'a setter', 'To store a value, use set.')
    }
    return this.#write(isRecipe ? this.#locate : this.#within(args[0]), (value, path, touched) => {
      try {
        const next =
          typeof editor === 'function' || !isRecipe
            ? editDraft(value, editor as Editor, path, isRecipe, touched)
            : mergeFields(value, editor, path, touched)
        return Object.is(next, value) ? UNCHANGED : next
      } catch (error) {
        // A recipe such as `todo => (todo.done = true)` got `undefined`, because the lens's row is gone.
        const isGone =
          value === undefined && (error instanceof TypeError || typeof editor === 'object')
        if (isGone) throw missingPlace(path, path.length)
        throw process.env.NODE_ENV === 'production' ? error : explainDeadDraft(error, path)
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
    const initialPath = readPlace(initial, this.#locate) as Path | undefined
    holdListeners(() => {
      if (hasPlace(initial, initialPath)) this.replace(this.getInitialState())
      else this.#tree.write(...removeAdded(this.#locate(this.#tree.read()), initial, initialPath))
      for (const observer of this.#tree.observers) observer.onSwap?.(this.#site.read)
    })
    return this.getState()
  }

  batch<R>(task: () => R, change?: Change): R {
    if (process.env.NODE_ENV !== 'production') expectFunction(task, 'a batch')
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
    const { tree, root, read: readParent } = this.#site
    const lens = new BaseStore(feed, {
      tree,
      root,
      locate,
      read: (state) => read(readParent(state)),
    })
    if (process.env.NODE_ENV !== 'production') noteSources(lens, [this])
    return Object.assign(lens, { parent: this, root })
  }

  updaterFor<V>(selector: (state: T) => V): Update<V>
  updaterFor<const P extends readonly unknown[]>(path: KeyPath<T, P>): Update<ValueAt<T, P>>
  updaterFor(place: unknown): unknown {
    return this.storeFor(place as Selector).update
  }

  #within(selector: unknown): Locate {
    if (process.env.NODE_ENV !== 'production') {
      expectFunction(selector, 'a selector', 'Name the place as s => s.key.')
    }
    return (root) => {
      const path = this.#locate(root)
      return resolvePlace(readPath(root, path), selector as Selector, path)
    }
  }

  #write(locate: Locate, edit: Edit): T {
    this.#tree.write(locate(this.#tree.read()), edit)
    return this.getState()
  }
}
