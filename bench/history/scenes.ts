import type { Scene } from '../suite.ts'

export interface Options {
  rows: number
}

export const packages = ['immer', 'zustand']

function scene(rows: number): Scene {
  const what = `${rows.toLocaleString('en')} rows`
  return {
    id: `rows-${rows}`,
    options: { rows } satisfies Options,
    libraries: ['truth-store', 'Immer patches', 'Zustand snapshots'],
    metrics: [
      { key: 'commit', title: `Edit one row, as a step: ${what}`, unit: 'ms' },
      { key: 'undo', title: `Undo: ${what}`, unit: 'ms' },
      { key: 'memory', title: `Memory of 100 steps: ${what}`, unit: 'MB' },
    ],
  }
}

export const scenes: Scene[] = [scene(10_000), scene(100_000)]
