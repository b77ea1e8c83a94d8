import { createStore, shallowEqual, type Readable, type Store } from '../../core/index.js'
import { childOf } from '../../core/tree/containers.js'
import type { Keys } from '../paths.js'

interface Publisher {
  publish(): void
}

interface Branch {
  readonly views: Set<Publisher>
  readonly children: Map<string, Branch>
}

const createBranch = (): Branch => ({ views: new Set(), children: new Map() })

/** The views that have listeners, filed by path, so that an edit reaches those on its way alone. */
export class ViewIndex {
  readonly #root = createBranch()
  readonly #stale = new Set<Publisher>()
  readonly #markOne = (view: Publisher): unknown => this.#stale.add(view)
  readonly #markAll = (branch: Branch): void => {
    branch.views.forEach(this.#markOne)
    branch.children.forEach(this.#markAll)
  }

  add(keys: Keys, view: Publisher): () => void {
    const way = [this.#root]
    keys.forEach((key, depth) => {
      const { children } = way[depth] as Branch
      if (!children.has(key)) children.set(key, createBranch())
      way.push(children.get(key) as Branch)
    })
    way.at(-1)?.views.add(view)
    return () => {
      way.at(-1)?.views.delete(view)
      for (let depth = keys.length; depth > 0; depth--) {
        const { views, children } = way[depth] as Branch
        if (views.size + children.size === 0)
          way[depth - 1]?.children.delete(keys[depth - 1] as string)
      }
    }
  }

  /** Marks the views of a field and of the groups around it, and if `isDeep` those within. */
  mark(keys: Keys, isDeep = false): void {
    let branch: Branch | undefined = this.#root
    for (const key of keys) {
      branch.views.forEach(this.#markOne)
      branch = branch.children.get(key)
      if (!branch) return
    }
    if (isDeep) this.#markAll(branch)
    else branch.views.forEach(this.#markOne)
  }

  markChanged(before: unknown, after: unknown, branch: Branch = this.#root): void {
    if (Object.is(before, after)) return
    branch.views.forEach(this.#markOne)
    branch.children.forEach((child, key) =>
      this.markChanged(childOf(before, key), childOf(after, key), child),
    )
  }

  publish(): void {
    for (const view of this.#stale) {
      this.#stale.delete(view)
      view.publish()
    }
  }
}

/** A readable part of a form. While it has listeners, a store of its own tells them. */
export function createView<T>(
  index: ViewIndex,
  keys: Keys,
  read: () => T,
  readInitial: () => T,
): Readable<T> {
  let latest: T | undefined
  let initial: T | undefined
  let outlet: { store: Store<T>; unfile(): void; listeners: number } | undefined

  function getState(): T {
    const next = read()
    return shallowEqual(latest, next) ? (latest as T) : (latest = next)
  }

  function listen(add: (store: Store<T>) => () => void): () => void {
    const store = outlet?.store ?? createStore(getState())
    const stop = add(store)
    const publish = (): unknown => store.replace(getState())
    const own = (outlet ??= { store, unfile: index.add(keys, { publish }), listeners: 0 })
    let isListening = true
    own.listeners++
    return () => {
      if (!isListening) return
      isListening = false
      stop()
      if (--own.listeners > 0) return
      own.unfile()
      outlet = undefined
    }
  }

  return {
    get state() {
      return getState()
    },
    getState,
    getInitialState: () => (initial ??= readInitial()),
    subscribe: (listener) => listen((store) => store.subscribe(listener)),
    watch: (selector, listener, equals) =>
      listen((store) => store.watch(selector, listener, equals)),
  }
}
