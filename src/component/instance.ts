import { expectFunction, isReadable, refuseArgument } from '../values/expect.js'
import { derive, TruthError, type Readable } from '../core/index.js'
import { kindOf, type Fields } from '../values/containers.js'
import type { AnyEvents, Blueprint, SlotFunctions } from './define-component.js'
import { Lifecycle, type Phase } from './lifecycle.js'
import { createPropsSource, type PropsSource } from './props-source.js'
import type { Emit, SetupContext } from './types.js'

/** All that one render reads: the props, then the value of each readable that `setup` returned. */
export type Frame = readonly [props: Fields, ...values: unknown[]]

interface Host {
  readonly props: Fields
  readonly parent: Instance | undefined
  readonly emit: Emit<AnyEvents>
}

/** One run of `setup`. It starts nothing by itself, so one that is never mounted is just garbage. */
export class Instance {
  readonly parent: Instance | undefined
  readonly props: PropsSource
  readonly lifecycle = new Lifecycle()
  readonly errorHooks: ((error: unknown) => void)[] = []
  /** What `setup` returned. */
  readonly exposed: Fields
  readonly frames: Readable<Frame>

  readonly #blueprint: Blueprint
  readonly #emit: Emit<AnyEvents>
  readonly #provided = new Map<unknown, unknown>()
  readonly #readableNames: string[]
  #isSetUp = false

  constructor(blueprint: Blueprint, { props, parent, emit }: Host) {
    this.#blueprint = blueprint
    this.#emit = emit
    this.parent = parent
    this.props = createPropsSource(props)

    const exposed = blueprint.setup(this.#createContext()) ?? {}
    this.#isSetUp = true
    if (kindOf(exposed) !== 'object' || isReadable(exposed)) {
      refuseArgument(
        `the setup of ${blueprint.name} must return a plain object or nothing, and cannot be async. Return a store as { state: store }.`,
      )
    }
    this.exposed = exposed as Fields

    this.#readableNames = Object.keys(exposed).filter((name) => isReadable(this.exposed[name]))
    const readables = this.#readableNames.map((name) => this.exposed[name] as Readable<unknown>)
    this.frames = derive([this.props.readable, ...readables], (...frame) => frame)
  }

  stateOf([, ...values]: Frame): Fields {
    const current = this.#readableNames.map((name, at) => [name, values[at]])
    return { ...this.exposed, ...(Object.fromEntries(current) as Fields) }
  }

  render(frame: Frame, slots: SlotFunctions): unknown {
    return this.#blueprint.render(this.stateOf(frame), { props: frame[0], emit: this.#emit, slots })
  }

  #createContext(): SetupContext<Fields, AnyEvents> {
    const on = (phase: Phase) => (hook: () => unknown) => {
      this.#expectHook(hook)
      this.lifecycle.add(phase, hook)
    }
    return {
      props: this.props.readable,
      emit: this.#emit,
      provide: (key, value) => {
        this.#expectKey(key)
        this.#provided.set(key, value)
      },
      inject: <T>(key: unknown, fallback?: T) => {
        this.#expectKey(key)
        let above = this.parent
        while (above && !above.#provided.has(key)) above = above.parent
        return (above ? above.#provided.get(key) : fallback) as T
      },
      onBeforeMount: on('beforeMount'),
      onMounted: on('mounted'),
      onBeforeUpdate: on('beforeUpdate'),
      onUpdated: on('updated'),
      onBeforeUnmount: on('beforeUnmount'),
      onUnmounted: on('unmounted'),
      onError: (hook) => {
        this.#expectHook(hook)
        this.errorHooks.push(hook)
      },
    }
  }

  #expectHook(hook: unknown): void {
    this.#expectSetup('add a hook')
    expectFunction(hook, 'a hook')
  }

  #expectKey(key: unknown): void {
    this.#expectSetup('provide or inject')
    if (typeof key === 'string' || typeof key === 'symbol') return
    refuseArgument(`the key for provide or inject must be a string or a symbol, not ${typeof key}.`)
  }

  #expectSetup(deed: string): void {
    if (!this.#isSetUp) return
    throw new TruthError(
      'OUTSIDE_SETUP',
      `${this.#blueprint.name} cannot ${deed} after its setup has returned. Do it in setup itself.`,
    )
  }
}
