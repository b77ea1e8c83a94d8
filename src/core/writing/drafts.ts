import { createDraft, current as currentOf, isDraft, original as originalOf } from 'immer'

/** Whether `value` is a draft, live or dead. */
export function isAnyDraft(value: unknown): boolean {
  try {
    return isDraft(value)
  } catch (error) {
    // A revoked Proxy throws this at any touch.
    if (error instanceof TypeError) return true
    throw error
  }
}

/**
 * A plain snapshot of a draft as it is now, to clone, log or keep after the recipe. It also takes
 * a value that the recipe built from drafts, such as the result of `filter`.
 *
 * @example
 * store.update((s) => s.todos.push({ ...structuredClone(current(s.todos[0])), id: 9 }))
 */
export function current<T>(draft: T): T {
  if (isDraft(draft)) return currentOf(draft as never)
  // Immer looks for drafts only beneath a draft.
  const box = createDraft<{ value?: unknown }>({})
  box.value = draft
  return currentOf(box).value as T
}

/**
 * The value that a draft stands for, as it was before the recipe. Anything else is returned as it is.
 *
 * @example
 * store.update((s) => s.scores.set(original(s.players[0]), 1))
 */
export function original<T>(draft: T): T {
  return isDraft(draft) ? originalOf(draft as never) : draft
}
