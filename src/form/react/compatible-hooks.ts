import React from 'react'

/** A layout effect, but without the warning that React 17 and 18 give for one on a server. */
export function useCommitEffect(effect: React.EffectCallback, deps?: React.DependencyList): void {
  const useChosen = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect
  useChosen(effect, deps)
}

/** An id that a server and the browser agree on. React 17 has none. */
export function useStableId(): string | undefined {
  return (React as Partial<typeof React>).useId?.()
}
