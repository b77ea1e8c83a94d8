import { fault } from './truth-error.js'

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Returns the `result` of a function that must not be async. State may have a `then` of its own. */
export function refuseAsync<R>(result: R, who: string, fix: string | false): R {
  // By tag, since `instanceof` misses promises from another realm or a patched global.
  if ((result as Promise<unknown> | undefined)?.[Symbol.toStringTag] !== 'Promise') return result
  // Its later failure, on a revoked draft, would only bury the error below.
  ;(result as Promise<unknown>).catch(() => {})
  const cause = `${who} returned a promise`
  throw fault('ASYNC_UPDATE', cause, process.env.NODE_ENV !== 'production' && `${cause}. ${fix}`)
}
