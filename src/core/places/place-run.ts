import { kindOf, type Kind } from '../../values/containers.js'
import { indexOfId } from '../../values/id-table.js'
import type { Path } from '../../values/path.js'
import {
  search,
  SEARCHES,
  STAND_IN,
  StandIn,
  standInBehind,
  type Method,
  type Run,
} from './stand-in.js'

/** A value that a selector was handed, and where it came from. */
export interface Step {
  readonly value: unknown
  readonly parent?: Step
  readonly key?: unknown
}

/** A search that found no row. `byId` also says what it looked for. */
export interface Miss {
  readonly list: Step
  readonly id?: unknown
  readonly idKey?: PropertyKey
}

export function pathOf({ parent, key }: Step, base: Path): Path {
  return parent ? [...pathOf(parent, base), key] : base
}

/** One run of a selector on stand-ins, to learn where its result came from. */
export class PlaceRun {
  /** All that the selector was handed, in order. */
  readonly steps: Step[] = []
  miss: Miss | undefined
  /** Whether a callback is going through real items, so that every stand-in gives real values. */
  isOnRealItems = false
  readonly #probeAt: number
  #probes: Map<unknown, Step> | undefined

  /** The step numbered `probeAt` is answered with a probe in place of its value. */
  constructor(probeAt = -1) {
    this.#probeAt = probeAt
  }

  /** Notes `step`, and returns what the selector gets for it. */
  handOut(step: Step): unknown {
    if (this.steps.push(step) - 1 === this.#probeAt) return this.#createProbe(step)
    const kind = !this.isOnRealItems && kindOf(step.value)
    return kind ? new PlaceStandIn(this, step, kind).proxy : step.value
  }

  /** The step behind a selector's result, if that is a stand-in or, in a run with one, a probe. */
  stepBehind(result: unknown): Step | undefined {
    if (this.#probeAt >= 0) return this.#probes?.get(result)
    return (standInBehind(result) as PlaceStandIn | undefined)?.step
  }

  /** A marked object. A selector returns it only by passing it on or reading from it, never by computing. */
  #createProbe(step: Step): object {
    const get = (_: object, key: PropertyKey): unknown =>
      key === STAND_IN ? undefined : this.#createProbe({ value: undefined, parent: step, key })
    const probe = new Proxy({}, { get })
    ;(this.#probes ??= new Map()).set(probe, step)
    return probe
  }
}

class PlaceStandIn extends StandIn {
  declare readonly run: PlaceRun & Run
  declare readonly step: Step

  constructor(run: PlaceRun, step: Step, kind: Kind) {
    super(step.value as object, kind)
    this.run = run
    this.step = step
  }

  child(key: unknown, value: unknown): unknown {
    return this.run.handOut({ value, parent: this.step, key })
  }

  row(id: unknown, idKey: PropertyKey): unknown {
    const list = this.value as unknown[]
    const index = indexOfId(list, id, idKey)
    if (index >= 0) return this.child(index, list[index])
    this.run.miss = { list: this.step, id, idKey }
  }

  whole(): object {
    return this.value
  }

  call(name: string, method: Method, args: unknown[]): unknown {
    const { run, value } = this
    if (this.kind === 'array' && !SEARCHES.test(name)) return method.apply(this.proxy, args)
    // The callback may compare its real item with another part of the state, as in `item === s.selected`.
    const outer = run.isOnRealItems
    const [test, self] = args as [Method, unknown]
    run.isOnRealItems = true
    try {
      if (this.kind !== 'array') return method.apply(value, args)
      return search(
        value,
        name,
        (item, index) => test.call(self, item, index, value),
        (index, item) => {
          run.isOnRealItems = outer
          if (index >= 0) return this.child(index, item)
          run.miss = { list: this.step }
        },
      )
    } finally {
      run.isOnRealItems = outer
    }
  }
}
