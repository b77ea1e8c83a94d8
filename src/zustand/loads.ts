type Merge = (saved: unknown, current: unknown) => unknown

/** What Zustand's `persist` adds to the API, as far as it is needed here. */
interface Persist {
  getOptions(): { merge: Merge }
  setOptions(options: { merge: Merge }): void
  onHydrate(listener: () => void): unknown
  onFinishHydration(listener: () => void): () => void
}

/** Zustand does not announce the end of a load that fails after its `merge`, so none lasts longer. */
const LONGEST_LOAD_MS = 1000

export interface Loads {
  /** Whether `state` is the one that was just loaded. */
  isLoaded(state: unknown): boolean
  /** Whether a load has been merged, and its callbacks have yet to end. */
  isFinishing(): boolean
}

/** Follows the loads of Zustand's `persist`, if the store has it. */
export function followLoads(api: object, onFinish: () => void): Loads {
  const { persist } = api as { persist?: Persist }
  let load: { state: unknown; endsAt: number } | undefined
  const loads: Loads = {
    isLoaded: (state) => !!load && load.state === state,
    isFinishing: () => !!load && Date.now() < load.endsAt,
  }
  if (!persist?.onHydrate) return loads

  function finish(): void {
    onFinish()
    load = undefined
  }
  let stopWaiting = persist.onFinishHydration(finish)
  let noticing: Merge | undefined

  // The user may edit while a storage is read. Only the call of `merge` tells which `set` is the load.
  const noticeMerge = (): void => {
    const { merge } = persist.getOptions()
    if (merge === noticing) return
    noticing = (saved, current) => {
      load = { state: merge(saved, current), endsAt: Date.now() + LONGEST_LOAD_MS }
      // Moves behind the app's listeners, whose writes belong to the load.
      stopWaiting()
      stopWaiting = persist.onFinishHydration(finish)
      return load.state
    }
    persist.setOptions({ merge: noticing })
  }
  noticeMerge()
  persist.onHydrate(noticeMerge)
  return loads
}
