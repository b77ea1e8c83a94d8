import { expectFunction, isReadable, refuseArgument } from '../values/expect.js'
import { derive, shallowEqual, TruthError, type Readable } from '../core/index.js'
import { kindOf, type Fields } from '../values/containers.js'
import { withAttrs } from './attrs.js'
import type { AnyEvents, Blueprint, SlotFunctions } from './define-component.js'
import { createInputSource, type Inputs, type InputSource } from './inputs.js'
import { textOf } from './jsx/children.js'
import { isNode } from './jsx/nodes.js'
import { Lifecycle, type Phase } from './lifecycle.js'
import type { Emit, SetupContext } from './types.js'

/** All that one render reads: the inputs, then the value of each readable that `setup` returned. */
export type Frame = readonly [props: Fields, attrs: Fields, ...values: unknown[]]

interface Host {
  readonly inputs: Inputs
  readonly parent: Instance | undefined
  readonly emit: Emit<AnyEvents>
}

/** One run of `setup`. It starts nothing by itself, so one that is never mounted is just garbage. */
export class Instance {
  readonly parent: Instance | undefined
  readonly inputs: InputSource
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
  #hasTakenAttrs = false
  #hasWarned = false

  constructor(blueprint: Blueprint, { inputs, parent, emit }: Host) {
    this.#blueprint = blueprint
    this.#emit = emit
    this.parent = parent
    this.inputs = createInputSource(inputs)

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
    this.frames = derive(
      [this.inputs.props, this.inputs.attrs, ...readables],
      (...frame) => frame,
      shallowEqual,
    )
  }

  stateOf([, , ...values]: Frame): Fields {
    const current = this.#readableNames.map((name, at) => [name, values[at]])
    return { ...this.exposed, ...(Object.fromEntries(current) as Fields) }
  }

  render(frame: Frame, slots: SlotFunctions): unknown {
    const [props, attrs] = frame
    const root = this.#blueprint.render(this.stateOf(frame), { props, emit: this.#emit, slots })
    const names = Object.keys(attrs)
    if (this.#hasTakenAttrs || names.length === 0) return root
    if (isNode(root) && root.type) return withAttrs(root, attrs)

    if (process.env.NODE_ENV !== 'production' && !this.#hasWarned && textOf(root) !== '') {
      this.#hasWarned = true
      console.warn(
        `truth-store: ${this.#blueprint.name} has no single root element to take ${names.join(', ')}. Declare them as props, or place them with takeAttrs in its setup.`,
      )
    }
    return root
  }

  #createContext(): SetupContext<Fields, AnyEvents> {
    const on = (phase: Phase) => (hook: () => unknown) => {
      this.#expectHook(hook)
      this.lifecycle.add(phase, hook)
    }
    return {
      props: this.inputs.props,
      emit: this.#emit,
      takeAttrs: () => {
        this.#expectSetup('take its attributes')
        this.#hasTakenAttrs = true
        // `resolveAttrs` has given each the form that the type promises.
        return this.inputs.attrs as never
      },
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
