import React from 'react'

/** A layout effect, but without the warning that React 17 and 18 give for one on a server. */
export function useCommitEffect(effect: React.EffectCallback, deps?: React.DependencyList): void {
  const useChosen = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect
  useChosen(effect, deps)
}
