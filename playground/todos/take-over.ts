/// <reference types="vite/client" />
import type { Store } from 'truth-store'

/** Continues from the store of the module's last run. Returns a list for what the next run stops. */
export function takeOver<T>(hot: ImportMeta['hot'], store: Store<T>): (() => void)[] {
  if (!hot) return []
  const old: Store<T> | undefined = hot.data.store
  for (const stop of hot.data.stops ?? []) stop()
  if (old) store.replace(addNew(old.state, old.getInitialState(), store.getInitialState()))
  hot.data.store = store
  return (hot.data.stops = [])
}

/** Adds the fields that the defaults have gained since `before`, at any depth. */
function addNew<T>(state: T, before: T, defaults: T): T {
  if ([state, before, defaults].some((value) => value?.constructor !== Object)) return state
  const next = { ...state }
  for (const key in defaults) {
    if (!Object.hasOwn(before as object, key)) next[key] ??= defaults[key]
    else if (next[key]) next[key] = addNew(state[key], before[key], defaults[key])
  }
  return next
}
