import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/vue'

export const store = createStore({ name: 'default', rows: [{ id: 1 }, { id: 2 }] })
export const { provideStore, useTruthLens, useTruthSelector, useTruthStore } = createTruth(store)
/** What the components report to the test. */
export const log = []
