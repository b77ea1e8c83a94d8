import { createStore, derive } from '../core/index.js'
import { Box } from '../values/box.js'
import type { Effect } from './types.js'

/** For each function that `latest` made, what aborts its newest call. */
export const aborters = /* @__PURE__ */ new WeakMap<object, () => void>()

/** `actions` is the effect's `this`. `reset` clears its status, and aborts a call of `latest`. */
export function createEffect(
  run: (...args: unknown[]) => unknown,
  actions: object,
): { effect: Effect<unknown[], unknown>; reset: () => void } {
  // Not in the models' tree, where it would be saved, undone and replayed along with the data.
  const progress = createStore({ pending: false, failure: undefined as Box<unknown> | undefined })
  const status = derive(progress, ({ pending, failure }) =>
    Object.freeze({ pending, error: failure?.value }),
  )
  const running = new Set<symbol>()
  let newest: symbol | undefined

  async function effect(...args: unknown[]): Promise<unknown> {
    const call = (newest = Symbol())
    let failure: Box<unknown> | undefined
    running.add(call)
    try {
      progress.update({ pending: true, failure: undefined })
      return await run.apply(actions, args)
    } catch (error) {
      failure = new Box(error)
      throw error
    } finally {
      running.delete(call)
      const pending = running.size > 0
      progress.update(call === newest ? { pending, failure } : { pending })
    }
  }

  function reset(): void {
    running.clear()
    newest = undefined
    progress.update({ pending: false, failure: undefined })
    aborters.get(run)?.()
  }

  return { effect: Object.assign(effect, { status }), reset }
}
