import { shallowRef, triggerRef, version, watch, type Ref } from 'vue'
import type { Readable } from '../core/index.js'

/**
 * Returns a function to call on each read on a server, so that a `computed` which makes that read
 * runs again after a commit. Nothing of the request may stay subscribed to a store that outlives it.
 */
export function useServerCommits(source: Readonly<Ref<Readable<unknown>>>): () => void {
  // Vue 3.5 may never end a failed render, so it gets no subscription.
  if (version.startsWith('3.5.')) return dependOnChangedRef

  // Later versions must be told of a change, and they end every render's watchers.
  const commits = shallowRef()
  watch(source, (now, _, onCleanup) => onCleanup(now.subscribe(() => triggerRef(commits))), {
    immediate: true,
    flush: 'sync',
  })
  return () => void commits.value
}

/** In Vue 3.5 a `computed` asks on each read whether its refs have changed since it read them. */
function dependOnChangedRef(): void {
  const changed = shallowRef()
  void changed.value
  triggerRef(changed)
}
