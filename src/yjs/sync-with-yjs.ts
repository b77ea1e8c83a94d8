import * as Y from 'yjs'
import type { Lens, Store } from '../core/index.js'
import { isObject } from '../values/containers.js'
import { expectStore, expectThat } from '../values/expect.js'
import { Binding } from './binding.js'
import { Replica } from './replica.js'
import { readSettings } from './settings.js'
import type { YjsOptions } from './types.js'

interface Link {
  readonly initial: unknown
  readonly replica: Replica
  readonly binding: Binding
}

/** The latest link of each root store to each name in a document, so that it can be resumed. */
const links = new WeakMap<Y.Doc, WeakMap<object, Map<string, Link>>>()

/** States that hold some document's data. Another document, as of another room, must not get it. */
const leftBehind = new WeakSet<object>()

/**
 * Keeps a store or a lens in step with a Yjs document, and so with everyone who shares it. It is
 * safe to call before, during or after the provider's first sync. Returns the function that stops it.
 *
 * @example
 * const doc = new Y.Doc()
 * new WebsocketProvider(url, 'room', doc)
 * const stop = syncWithYjs(store.storeFor((s) => s.board), doc, { text: ['cards.*.title'] })
 */
export function syncWithYjs<T>(
  store: Store<T>,
  doc: Y.Doc,
  options?: YjsOptions<NoInfer<T>>,
): () => void {
  expectStore(store, 'syncWithYjs')
  expectThat(
    doc instanceof Y.Doc,
    'syncWithYjs needs a Y.Doc. If this is one, the app has loaded two copies of yjs; keep one.',
  )
  const settings = readSettings(options as YjsOptions<unknown>)
  const { state } = store
  expectThat(
    state !== undefined,
    'syncWithYjs needs a value to start from, and this one is undefined. Give the place a default.',
  )

  const byName = linksOf(doc, (store as Lens<T>).root ?? store)
  const last = byName.get(settings.name)
  expectThat(
    !last || last.binding.isStopped,
    `this store is already synced with this document under the name ${settings.name}. Stop that first, or pass another name.`,
  )
  const initial = store.getInitialState()
  const defaults = initial === undefined ? state : initial
  const isResumed = last !== undefined && last.initial === initial
  const replica = isResumed ? last.replica : new Replica(doc, settings)
  const binding = new Binding(store as Store<unknown>, replica, settings, () => {
    if (replica.shown !== state && isObject(replica.shown)) leftBehind.add(replica.shown)
  })
  byName.set(settings.name, { initial, replica, binding })

  binding.start(() => {
    if (isResumed) replica.write(state)
    else replica.begin(defaults, state, !leftBehind.has(state as object))
  })
  return binding.stop
}

function linksOf(doc: Y.Doc, root: object): Map<string, Link> {
  const byRoot = links.get(doc) ?? new WeakMap<object, Map<string, Link>>()
  const byName = byRoot.get(root) ?? new Map<string, Link>()
  links.set(doc, byRoot.set(root, byName))
  return byName
}
