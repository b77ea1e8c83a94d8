import type { Recipe, Store } from '../core/index.js'
import { expectFunction, expectStore } from '../values/expect.js'
import { makeEdit } from './pending-edits.js'

/**
 * Commits `recipe` at once, calls `request` and gives its result. If the request fails, that edit
 * alone is taken back before the promise rejects, and undo has no step for it.
 *
 * @example
 * await optimistic(
 *   store,
 *   (s) => (byId(s.todos, id)!.done = true),
 *   () => api.complete(id),
 * )
 */
export function optimistic<T, Result>(
  store: Store<T>,
  recipe: NoInfer<Recipe<T>>,
  request: () => Result,
): Promise<Awaited<Result>> {
  expectStore(store, 'optimistic')
  expectFunction(recipe, "optimistic's recipe")
  expectFunction(request, "optimistic's request", 'Pass () => save(), not its promise.')

  let edit: ReturnType<typeof makeEdit> | undefined
  const answer = new Promise<Awaited<Result>>((resolve) => {
    // In a batch, so that the edit is noted before a listener can throw or make another.
    store.batch(() => (edit = makeEdit(store as Store<unknown>, () => store.update(recipe))))
    resolve(request() as Awaited<Result>)
  })
  // The caller gets a promise of its own. If a listener throws while the edit is taken back, that
  // is an unhandled rejection here, and the caller still gets the request's error.
  void answer.then(
    () => edit?.keep(),
    () => edit?.takeBack(),
  )
  return answer.then()
}
