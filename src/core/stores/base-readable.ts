import { expectFunction } from '../../values/expect.js'
import { markAsOurs } from '../../values/other-copies.js'
import { checkOutsideRead } from '../watching/check-outside-reads.js'
import { isSameResult } from '../watching/same-result.js'
import { noteUntrackedRead } from '../watching/untracked.js'
import { WatcherList, type Queue } from '../watching/watcher-list.js'
import { Listening, Watcher } from '../watching/watcher.js'
import { bindMethods } from './bind-methods.js'
import { currentCommit, deferError, enqueue, isSettled, tick } from './commit-queue.js'
import type { Change, Equals, Readable } from './types.js'

export type Publish<T> = (state: T, previous: T) => void

/** Where a readable's values come from. It is connected only while somebody listens. */
export interface Feed<T> {
  read(): T
  readInitial(): T
  connect(publish: Publish<T>): () => void
}

const queue: Queue = { enqueue: (deliver) => enqueue(deliver, {}), deferError }

export function identity<T>(value: T): T {
  return value
}

/** The reading half of every store, lens and derived value. */
export class BaseReadable<T> implements Readable<T> {
  readonly #feed: Feed<T>
  #watchers: WatcherList | undefined
  #disconnect: (() => void) | undefined

  constructor(feed: Feed<T>) {
    this.#feed = feed
    bindMethods(this)
    if (process.env.NODE_ENV !== 'production') markAsOurs(this)
  }

  get state(): T {
    return this.getState()
  }

  getState(): T {
    noteUntrackedRead()
    if (process.env.NODE_ENV !== 'production') return checkOutsideRead(this, this.#feed.read)
    return this.#feed.read()
  }

  getInitialState(): T {
    return this.#feed.readInitial()
  }

  subscribe(listener: (state: T, previous: T, change: Change) => void): () => void {
    if (process.env.NODE_ENV !== 'production') {
      expectFunction(listener, 'a listener')
      if (arguments.length > 1) {
        console.warn(
          'truth-store: subscribe takes a listener alone. For a selector and a listener, use watch.',
        )
      }
    }
    const notify: Publish<T> = (state, previous) =>
      listener(state, previous, currentCommit().change)
    return this.watch(identity, notify, Object.is)
  }

  watch<V>(
    selector: (state: T) => V,
    listener: (value: V, previous: V) => void,
    equals?: Equals<V>,
  ): () => void {
    equals ??= isSameResult
    if (process.env.NODE_ENV !== 'production') {
      expectFunction(selector, 'a selector')
      expectFunction(listener, 'a listener')
      expectFunction(equals, 'equals')
    }
    // A hook passes a watcher of its own, which serves unless a wrapper has changed the selector.
    // eslint-disable-next-line prefer-rest-params -- it is no part of the public type
    const own: unknown = arguments[3]
    let watcher: Watcher | undefined =
      own instanceof Watcher && selector === (identity as unknown)
        ? own
        : new Listening(selector, listener, equals, this.#feed.read())
    const watchers = this.#watchers ?? this.#connect()
    watchers.add(watcher, tick())
    if (watcher !== own && !isSettled()) watchers.catchUp(watcher, this.#feed.read())
    return () => {
      if (!watcher) return
      watchers.remove(watcher)
      watcher = undefined
      if (watchers.size > 0) return
      this.#disconnect?.()
      this.#watchers = this.#disconnect = undefined
    }
  }

  #connect(): WatcherList {
    const watchers = new WatcherList(this.#feed.read, queue)
    this.#disconnect = this.#feed.connect((state, previous) =>
      watchers.publish(state, previous, currentCommit()),
    )
    return (this.#watchers = watchers)
  }
}
