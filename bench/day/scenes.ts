import type { Engine, Metric, Scene } from '../suite.ts'

export interface Options {
  task: 'render' | 'edit' | 'drag' | 'splice' | 'filter'
  rows: number
  /** Whether truth-store keeps its rows in an object, and not in an array. */
  isKeyed?: boolean
}

export const packages = ['react', 'immer', 'zustand']

const libraries = ['truth-store', 'Zustand']

const BUSY: Metric = { key: 'busy', title: 'All its main-thread time', unit: 'ms' }

function scene(id: string, title: string, options: Options, engine: Engine = 'Chromium'): Scene {
  const metrics: Metric[] = [{ key: 'median', title, unit: 'µs' }]
  if (engine === 'Chromium') metrics.push(BUSY)
  return { id, options, libraries, metrics, engine }
}

function inBoth(id: string, title: string, options: Options): Scene[] {
  return [scene(id, title, options), scene(`${id}-webkit`, 'The same in WebKit', options, 'WebKit')]
}

const keyed = { task: 'edit', isKeyed: true } as const

export const scenes: Scene[] = [
  ...inBoth('render', 'A parent renders 1,000 rows that have no memo', {
    ...keyed,
    task: 'render',
    rows: 1000,
  }),
  ...inBoth('drag', 'Drag one of 5,000 rows', { task: 'drag', rows: 5000 }),
  ...inBoth('keyed', 'Edit one of 10,000 rows in an object', { ...keyed, rows: 10_000 }),
  scene('few', 'Edit one of 300 rows', { task: 'edit', rows: 300 }),
  ...inBoth('splice', 'Remove one of 10,000 rows by splice', { task: 'splice', rows: 10_000 }),
  ...inBoth('filter', 'Remove one of 10,000 rows by filter', { task: 'filter', rows: 10_000 }),
]
