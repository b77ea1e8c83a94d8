export { createTruth, type TruthBindings } from './create-truth.js'
export { useLens } from './use-lens.js'
export { useStore } from './use-store.js'
