'use client'

export type { Connect } from './connect-types.js'
export type { ProviderProps } from './provider.js'
export { createTruth, type TruthBindings } from './create-truth.js'
export { useLocalStore } from './use-local-store.js'
export { useStore } from './use-store.js'
