import type { Lens, Store } from '../../core/index.js'
import { isObject } from '../../values/containers.js'
import { isWithin, routeOf, valueAt, type Route } from './routes.js'

/** For each root store, the visits that its state may hold data of, oldest first. */
const visitsByRoot = new WeakMap<object, readonly Visit[]>()

export function rootOf(store: Store<unknown>): object {
  return (store as Lens<unknown>).root ?? store
}

/** One call of `syncWithYjs`, up to its `stop`. It tells the next call where the state came from. */
export class Visit {
  /** Whose data the state is at the start: the store's own, this document's, or neither. */
  readonly source: 'store' | 'document' | 'elsewhere'
  readonly defaults: unknown
  /** Whether this place was synced with this document before. */
  readonly isReturn: boolean
  /** Whether the state has updates that no document has had. */
  readonly isUpdated: boolean

  readonly #root: object
  readonly #route: Route
  /** The state at the call, and whether the app made it, as opposed to some document. */
  readonly #first: unknown
  readonly #isOwnAtFirst: boolean
  /** Set when syncing stops. */
  #last: { readonly state: unknown } | undefined
  /** Whether changes since `stop` are edits of this document. Not once another was synced here. */
  #canResume: boolean

  /** `earlier` is the store's last visit to the same document, under the same name. */
  constructor(store: Store<unknown>, earlier: Visit | undefined, isReadOnly: boolean) {
    const state = (this.#first = store.state)
    const route = (this.#route = routeOf(store))
    this.#root = rootOf(store)
    this.#canResume = !isReadOnly
    if (earlier && !(isWithin(route, earlier.#route) && isWithin(earlier.#route, route))) {
      earlier = undefined
    }
    this.isReturn = earlier !== undefined

    const previous = this.#endedHere().at(-1)
    const isAsLeft = !!previous && previous.#hasLeft(state, route)
    this.#isOwnAtFirst = isAsLeft ? previous.#hasLeftOwnData() : !earlier

    // A place that the initial state lacks keeps the defaults that it had at its first call.
    const lender = earlier ?? (this.#isOwnAtFirst ? undefined : previous)
    const lent = lender && valueAt(lender.defaults, route.slice(lender.#route.length))
    this.defaults = [store.getInitialState(), lent, state].find((value) => value !== undefined)

    // An app that resets its store on leaving a room does not mean to empty the room.
    const isReset = isObject(state) && state === this.defaults
    this.isUpdated = !isAsLeft && !isReset
    if (isReadOnly || isReset) this.source = 'elsewhere'
    else if (earlier) this.source = earlier.#canResume ? 'document' : 'elsewhere'
    else this.source = this.#isOwnAtFirst ? 'store' : 'elsewhere'
  }

  begin(): void {
    const ended = this.#endedHere()
    if (this.source !== 'document') for (const visit of ended) visit.#canResume = false
    const kept = (visitsByRoot.get(this.#root) ?? []).filter(
      (visit) => !ended.includes(visit) || !isWithin(visit.#route, this.#route),
    )
    visitsByRoot.set(this.#root, [...kept, this])
  }

  end(state: unknown): void {
    this.#last = { state }
  }

  /** The visits to this place, to a part of it, or to a place that holds it. */
  #endedHere(): Visit[] {
    return (visitsByRoot.get(this.#root) ?? []).filter(
      (visit) =>
        visit.#last && (isWithin(this.#route, visit.#route) || isWithin(visit.#route, this.#route)),
    )
  }

  /** Whether `state`, at `route`, is as this visit left it, as far as the two places overlap. */
  #hasLeft(state: unknown, route: Route): boolean {
    const left = valueAt(this.#last!.state, route.slice(this.#route.length))
    return Object.is(left, valueAt(state, this.#route.slice(route.length)))
  }

  /** As when React's strict mode starts and stops an effect before anything has arrived. */
  #hasLeftOwnData(): boolean {
    return this.#isOwnAtFirst && Object.is(this.#last!.state, this.#first)
  }
}
