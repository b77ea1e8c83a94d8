import { expectFunction } from '../values/expect.js'
import { aborters } from './create-effect.js'

declare global {
  // Merges with the platform's own type, so that these declarations need no DOM library.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/**
 * Makes a function of which only the newest call counts. `run` gets a signal before the call's
 * arguments. A new call aborts the earlier one's signal, and so does `reset` if the function is a
 * model's effect. An aborted call resolves to `undefined` at once, whatever `run` goes on to do.
 *
 * @example
 * const search = latest(async (signal, query: string) => {
 *   const response = await fetch(`/todos?q=${encodeURIComponent(query)}`, { signal })
 *   actions.setList(await response.json())
 * })
 */
export function latest<Args extends unknown[], Result, This = unknown>(
  run: (this: This, signal: AbortSignal, ...args: Args) => Result,
): (this: This, ...args: Args) => Promise<Awaited<Result> | undefined> {
  expectFunction(run, "latest's argument")
  let newest: AbortController | undefined

  function call(this: This, ...args: Args): Promise<Awaited<Result> | undefined> {
    return new Promise((resolve, reject) => {
      const earlier = newest
      const { signal } = (newest = new AbortController())
      signal.addEventListener('abort', () => resolve(undefined))
      earlier?.abort()
      Promise.resolve(run.call(this, signal, ...args)).then(resolve, reject)
    })
  }

  aborters.set(call, () => newest?.abort())
  return call
}
