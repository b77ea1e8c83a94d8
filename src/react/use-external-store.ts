import React from 'react'
import { TruthError } from '../values/truth-error.js'

type ExternalStoreHook = typeof React.useSyncExternalStore

function refuseReact17(): never {
  throw new TruthError(
    'MISSING_IMPORT',
    "on React 17, add import 'truth-store/react/17' before the app renders.",
  )
}

export let useExternalStore: ExternalStoreHook = React.useSyncExternalStore ?? refuseReact17

/** Takes the hook that React 17 lacks. A later React keeps its own. */
export function supplyExternalStoreHook(hook: ExternalStoreHook): void {
  useExternalStore = React.useSyncExternalStore ?? hook
}
