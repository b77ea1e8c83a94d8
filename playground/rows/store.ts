import { createStore } from 'truth-store'

export const ROWS = 10_000

export const store = createStore({ rows: Array.from({ length: ROWS }, () => ({ edits: 0 })) })

/** Kept outside the store, so that counting adds no commits to what is being counted. */
export const tally = { updates: 0, selectorRuns: 0, renders: 0 }

export function editRandomRow(): void {
  const index = Math.floor(Math.random() * ROWS)
  tally.updates++
  store.update((s) => {
    const row = s.rows[index]
    if (row) row.edits++
  })
}
