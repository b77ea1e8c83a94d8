import type { Metric, Scene } from '../suite.ts'

export interface Options {
  rows: number
  usesFind: boolean
  /** Whether a row is added and one dropped, a second before the edits. */
  rotates: boolean
}

export const packages = ['react', 'immer', 'zustand', '@reduxjs/toolkit', 'react-redux', 'mobx']

const libraries = ['truth-store', 'Zustand', 'Redux Toolkit', 'MobX']

function scene(id: string, options: Partial<Options>, what: string, charted = true): Scene {
  const defaults: Options = { rows: 10_000, usesFind: false, rotates: false }
  const ours = libraries.slice(0, 1)
  const metrics: Metric[] = [
    { key: 'median', title: `${what}: median edit`, unit: 'µs', charted },
    { key: 'slowest', title: 'Its slowest edit', unit: 'µs' },
    { key: 'slice', title: 'Its longest idle slice', unit: 'ms', libraries: ours },
    { key: 'idle', title: 'All its idle slices', unit: 'ms', libraries: ours },
  ]
  return { id, options: { ...defaults, ...options }, libraries, metrics }
}

export const scenes: Scene[] = [
  scene('rows', {}, '10,000 rows with byId'),
  scene('rotated', { rotates: true }, 'After adding and dropping a row'),
  scene('few', { rows: 1000 }, '1,000 rows with byId'),
  scene('find', { rows: 1000, usesFind: true }, '1,000 rows with find'),
  scene('many', { rows: 100_000 }, '100,000 rows with byId', false),
]
