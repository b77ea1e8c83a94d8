import type { Selector } from '../places/stand-in.js'
import { Watcher } from '../watching/watcher.js'
import { identity } from './base-readable.js'
import { enqueue, isSettled } from './commit-queue.js'
import { NONE, type Selection } from './selection.js'
import type { Readable } from './types.js'

/**
 * The watcher of a hook or composable. To run it is to tell the framework, which then reads through
 * the selection of the render that is on screen.
 */
export class Subscription<T, V> extends Watcher {
  readonly source: Readable<T>
  /** The one that was read through last. */
  selection: Selection<T, V> | undefined
  #onChange: (() => void) | undefined

  constructor(source: Readable<T>) {
    super()
    this.source = source
  }

  get selector(): Selector {
    return this.selection?.selector as Selector
  }

  get result(): unknown {
    return this.selection?.result
  }

  get kept(): V | typeof NONE {
    return this.selection ? this.selection.kept : NONE
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    const wasHidden = this.#onChange
    this.#onChange = onChange
    // A readable that is not ours ignores the last argument, and tells of every change.
    const stop = (this.source as { watch(...args: unknown[]): () => void }).watch(
      identity,
      onChange,
      Object.is,
      this,
    )
    // React 19.2 misses a change that was made while an `Activity` hid the component.
    if (wasHidden) onChange()
    return stop
  }

  /**
   * Any other selection than the last makes the watcher due. It is recorded only after a run, so what is
   * recorded is the selector on screen, and a render that is discarded does no harm.
   */
  read(selection: Selection<T, V>, state: T): V {
    if (selection !== this.selection) {
      this.selection = selection
      this.uselessRuns = 0
      this.filed?.index.wake(this)
    }
    return selection.read(state)
  }

  /** A render amid a batch may show a state that is then taken back, and that no commit tells of. */
  noteRender(): void {
    if (!isSettled()) enqueue(() => this.#onChange?.(), {})
  }

  run(): boolean {
    const { kept } = this
    if (!this.stillGives?.(kept)) this.#onChange?.()
    return !Object.is(kept, this.kept)
  }

  /** A binding may know, without telling its framework, that the value on screen is still right. */
  protected stillGives?(value: unknown): boolean

  tell(): void {}
}
