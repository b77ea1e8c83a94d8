import type { Scene } from '../suite.ts'

export interface Options {
  rows: number
  /** How many of them are ticked. */
  edits: number
}

export const packages = ['immer']

function scene(id: string, rows: number, edits: number): Scene {
  const title = `Tick ${edits.toLocaleString('en')} of ${rows.toLocaleString('en')} rows`
  return {
    id,
    options: { rows, edits } satisfies Options,
    libraries: ['One pass over the draft', 'byId in a recipe', 'A batch of sets'],
    metrics: [{ key: 'total', title, unit: 'ms' }],
  }
}

export const scenes: Scene[] = [
  scene('all', 10_000, 10_000),
  scene('few', 100_000, 100),
  scene('tenth', 100_000, 10_000),
]
