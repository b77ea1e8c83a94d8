import React from 'react'
// A default import: the shim is CommonJS, and not every tool can find its named exports.
import shim from 'use-sync-external-store/shim/index.js'
import { tick } from '../core/bindings.js'
import { parentsFirst, type Subscribe } from './parents-first.js'

function useInReact17<V>(subscribe: Subscribe, read: () => V): V {
  const [mountedAt] = React.useState(tick)
  const inOrder = React.useMemo(() => parentsFirst(subscribe, mountedAt), [subscribe, mountedAt])
  return shim.useSyncExternalStore(inOrder, read)
}

export const useExternalStore: typeof React.useSyncExternalStore =
  React.useSyncExternalStore ?? useInReact17
